//! What every runner must do. Each file here is compiled once for each runner, and gets a
//! fixture that uses it from `super::fixture`.

#![allow(clippy::duplicate_mod, reason = "that is the point")]

macro_rules! suite {
    ($runner:ident, $sandbox:literal) => {
        #[path = "."]
        mod $runner {
            mod endings;
            mod inherited;
            mod interference;
            mod interrupts;

            fn fixture() -> crate::fixture::Fixture {
                fixture_on(crate::fixture::Host::AsIs)
            }

            fn fixture_on(host: crate::fixture::Host) -> crate::fixture::Fixture {
                let mut fixture = crate::fixture::Fixture::new(host);
                fixture.sandbox = Some($sandbox);
                fixture
            }
        }
    };
}

suite!(isolated, "auto");
suite!(portable, "off");
