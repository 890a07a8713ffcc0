//! The `constants` of `problem.yaml`, which other files of the package name as `{{name}}`.

use super::yaml::Settings;

/// Each placeholder, with its braces, and its value.
#[derive(Default)]
pub struct Constants(Vec<(String, String)>);

impl Constants {
    pub fn of(settings: &Settings) -> Self {
        let mut all = Vec::new();
        for (name, constant) in settings.section("constants").sections() {
            let variants = constant.sections().into_iter();
            let variants = variants.filter_map(|(variant, value)| Some((variant, value.text("")?)));
            for (variant, value) in variants.chain(constant.text("").map(|it| ("value".into(), it)))
            {
                if variant == "value" {
                    all.push((["{{", &name, "}}"].concat(), value.clone()));
                }
                all.push((["{{", &name, ".", &variant, "}}"].concat(), value));
            }
        }
        Self(all)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// One pass, so that a value is never itself filled in. Other double braces stay.
    pub fn fill(&self, text: &str) -> String {
        let (mut filled, mut rest) = (String::new(), text);
        while let Some(at) = rest.find("{{") {
            filled += &rest[..at];
            rest = &rest[at..];
            let known = self.0.iter().find(|(name, _)| rest.starts_with(name));
            let (name, value) = known.map_or(("{", "{"), |(name, value)| (name, value));
            filled += value;
            rest = &rest[name.len()..];
        }
        filled + rest
    }
}
