//! The network, other processes, and what the judge says of its own isolation.

use std::io::ErrorKind;
use std::net::{TcpListener, UdpSocket};
use std::os::unix::net::{UnixDatagram, UnixListener};

use crate::fixture::{Fixture, Host, OFF, on_each_host, spawn};

#[test]
fn tcp_and_udp_are_refused() {
    for fixture in on_each_host() {
        let tcp = TcpListener::bind("127.0.0.1:0").unwrap();
        let udp = UdpSocket::bind("127.0.0.1:0").unwrap();
        tcp.set_nonblocking(true).unwrap();
        udp.set_nonblocking(true).unwrap();
        let ports = [tcp.local_addr(), udp.local_addr()].map(|address| address.unwrap().port());
        let attempts = [("SOCK_STREAM", ports[0]), ("SOCK_DGRAM", ports[1])].map(|(kind, port)| {
            format!(
                "struct sockaddr_in to = {{AF_INET, htons({port}), {{htonl(INADDR_LOOPBACK)}}}};
                int own = socket(AF_INET, {kind}, 0);
                MUST(own >= 0 && connect(own, (void *)&to, sizeof to) == 0 && write(own, \"x\", 1));"
            )
        });
        for attempt in &attempts {
            fixture
                .refuses(attempt, "not permitted")
                .says("it tried to use the network");
        }
        assert_eq!(tcp.accept().unwrap_err().kind(), ErrorKind::WouldBlock);
        assert_eq!(
            udp.recv(&mut [0]).unwrap_err().kind(),
            ErrorKind::WouldBlock
        );
        for attempt in &attempts {
            fixture.allows_when_off(attempt);
        }
    }
}

#[test]
fn unix_sockets_are_refused_but_pairs_work() {
    for fixture in on_each_host() {
        let (stream, datagram) = (fixture.path("stream"), fixture.path("datagram"));
        let _listener = UnixListener::bind(&stream).unwrap();
        let _receiver = UnixDatagram::bind(&datagram).unwrap();
        fixture.hand_over(&stream);
        fixture.hand_over(&datagram);
        let connect = format!(
            "struct sockaddr_un to = {{AF_UNIX, {stream:?}}};
            int own = socket(AF_UNIX, SOCK_STREAM, 0);
            MUST(own >= 0 && connect(own, (void *)&to, sizeof to) == 0);"
        );
        let through_a_pair = format!(
            "struct sockaddr_un to = {{AF_UNIX, {datagram:?}}};
            int pair[2];
            MUST(socketpair(AF_UNIX, SOCK_DGRAM, 0, pair) == 0);
            MUST(sendto(pair[0], \"x\", 1, 0, (void *)&to, sizeof to) == 1);"
        );
        for attempt in [connect, through_a_pair] {
            fixture.refuses(&attempt, "not permitted");
            fixture.allows_when_off(&attempt);
        }
        let pair = "int pair[2]; char byte;
            MUST(socketpair(AF_UNIX, SOCK_STREAM, 0, pair) == 0);
            MUST(write(pair[0], \"x\", 1) == 1 && read(pair[1], &byte, 1) == 1);";
        fixture.run(pair, &[]).is("AC");
    }
}

#[test]
fn other_processes_cannot_be_signalled_traced_or_limited() {
    for fixture in on_each_host() {
        let mut neighbour = spawn(fixture.command("sleep").arg("120"));
        let pid = neighbour.id();
        // Signal 0 only asks whether a signal could be sent.
        let attempt = format!(
            "struct rlimit none = {{0, 0}};
            ANY(kill({pid}, SIGCONT), syscall(SYS_tgkill, {pid}, {pid}, SIGCONT), kill(getppid(), 0),
                kill(0, 0), prlimit({pid}, RLIMIT_CORE, &none, 0), fcntl(0, F_SETOWN, {pid}),
                setpriority(PRIO_PROCESS, {pid}, 19), ptrace(PTRACE_SEIZE, {pid}, 0, 0));"
        );
        fixture
            .refuses(&attempt, "every call failed")
            .says("it tried to signal or trace another process");
        fixture.allows_when_off(&attempt);
        neighbour.kill().unwrap();
        neighbour.wait().unwrap();
    }
}

#[test]
fn a_program_can_signal_its_own_processes() {
    let attempt = "
        int status, child = fork();
        if (child == 0) sleep(20), _exit(0);
        MUST(kill(child, SIGTERM) == 0 && wait(&status) == child && WTERMSIG(status) == SIGTERM);
        signal(SIGUSR1, SIG_IGN);
        MUST(raise(SIGUSR1) == 0);";
    for fixture in on_each_host() {
        fixture.run(attempt, &[]).is("AC");
    }
}

#[test]
fn a_program_has_no_capabilities_even_under_root() {
    let check = r#"
        char status[8192] = "";
        MUST(read(open("/proc/self/status", O_RDONLY), status, sizeof status - 1) > 0);
        MUST(strstr(status, "CapPrm:\t0000000000000000") && strstr(status, "NoNewPrivs:\t1"));"#;
    for fixture in on_each_host() {
        fixture.run(check, &[]).is("AC");
    }
}

#[test]
fn a_refused_call_does_not_by_itself_change_the_verdict() {
    let probes = r#"MUST(socket(AF_INET, SOCK_STREAM, 0) < 0 && open("..", O_RDONLY) < 0);"#;
    let fixture = Fixture::new(Host::AsIs);
    fixture.run(probes, &[]).is("AC");
    fixture.run_while_compiling(probes).is("AC");
    let unrelated = format!(r#"{probes} fputs("index out of range", stderr); return 1;"#);
    assert!(
        !fixture
            .run(&unrelated, &[])
            .is("RE")
            .words()
            .contains("it tried")
    );
}

#[test]
fn each_result_records_its_isolation() {
    for fixture in on_each_host() {
        let judged = fixture.run("", &[]).is("AC");
        let isolation = judged.json["isolation"].as_str().unwrap();
        assert!(isolation.starts_with("landlock-") && isolation.contains("+seccomp"));
        if matches!(
            fixture.host,
            Host::NoNamespaces | Host::RootWithNoNamespaces
        ) {
            assert!(!isolation.contains("namespace"));
        }
        assert_eq!(judged.stderr, "");
    }
    let off = Fixture::new(Host::AsIs).run("", OFF).is("AC");
    assert_eq!((&off.json["isolation"], &*off.stderr), (&"none".into(), ""));
}

#[test]
fn without_landlock_the_judge_warns_once_and_goes_on() {
    let judged = Fixture::new(Host::NoLandlock).run("", &[]).is("AC");
    assert_eq!(judged.json["isolation"], "none");
    assert_eq!(judged.stderr.matches("warning").count(), 1);
}

#[test]
fn without_landlock_grade_refuses_unless_told_to_go_on() {
    let fixture = Fixture::new(Host::NoLandlock);
    fixture.file(
        "assignment.toml",
        "title = 'A'\n[[problem]]\nid = 'orientation'\npoints = 1",
    );
    std::fs::create_dir(fixture.path("class")).unwrap();
    fixture.file("class/sample.c", "int main(void) {}");
    let grade = |flags: &[&str]| {
        let call = [
            "grade",
            "assignment.toml",
            "class",
            "--out",
            "out",
            "--no-explain",
        ];
        crate::fixture::spawn(fixture.geojudge().args(call).args(flags))
            .wait_with_output()
            .unwrap()
    };
    let refused = grade(&[]);
    assert_eq!(refused.status.code(), Some(2));
    assert!(
        String::from_utf8_lossy(&refused.stderr).contains("--sandbox off")
            && !fixture.path("out").exists()
    );
    assert_eq!(grade(OFF).status.code(), Some(0));
}
