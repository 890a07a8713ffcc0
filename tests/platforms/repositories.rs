//! `init course`: the repository, and the commands of its workflows.

#![cfg(target_os = "linux")]

use yaml_rust2::{Yaml, YamlLoader};

use crate::common::{Folder, Run};

const RIGHT: &str = include_str!("../../problems/orientation/solutions/right.cpp");

/// The commands of GitHub's workflow, and of GitLab's.
fn commands(folder: &Folder) -> [Vec<String>; 2] {
    let read = |name: &str| {
        YamlLoader::load_from_str(&folder.read(&format!("repo/{name}")))
            .unwrap()
            .remove(0)
    };
    let (github, gitlab) = (
        read(".github/workflows/geojudge.yml"),
        read(".gitlab-ci.yml"),
    );
    let steps = github["jobs"]["judge"]["steps"]
        .clone()
        .into_iter()
        .map(|step| step["run"].clone());
    [
        steps.filter_map(Yaml::into_string).collect(),
        gitlab["judge"]["script"]
            .clone()
            .into_iter()
            .filter_map(Yaml::into_string)
            .collect(),
    ]
}

fn shell(folder: &Folder, script: &str) -> Run {
    let mut command = folder.program("sh");
    command
        .current_dir(folder.path("repo"))
        .env("GITHUB_STEP_SUMMARY", folder.path("summary.md"));
    Run::of(command.args(["-ec", script]))
}

#[test]
fn its_workflows_run_as_they_are() {
    let folder = Folder::new();
    folder
        .run("init course repo --problem orientation --lang python")
        .exits(0);
    assert!(
        folder
            .read("repo/statements/orientation.md")
            .contains("## Sample 1")
    );
    assert!(
        folder
            .read("repo/README.md")
            .contains("| orientation.py | 100 |")
    );
    let [github, gitlab] = commands(&folder).map(|commands| commands.join("\n"));
    shell(&folder, &github)
        .exits(1)
        .prints("::error file=orientation.py");
    shell(&folder, "python3 .ci/autograder.py").exits(0);
    assert!(folder.read("repo/result.json").contains("\"score\": 0"));

    // The starter that stays beside it is passed over.
    folder.write("repo/orientation.cpp", RIGHT);
    shell(&folder, &github).exits(0).prints("100/100");
    shell(&folder, &gitlab).exits(0);
    assert!(
        folder
            .read("summary.md")
            .contains("| orientation | 100/100 | Accepted |")
    );
    assert!(
        folder.read("repo/junit.xml").contains("failures=\"0\"")
            && folder.path("repo/report.html").exists()
    );
    let container: serde_json::Value =
        serde_json::from_str(&folder.read("repo/.devcontainer/devcontainer.json")).unwrap();
    shell(&folder, container["postCreateCommand"].as_str().unwrap()).exits(0);
    folder
        .run("init course repo --lang python")
        .refuses("there already");
}

#[test]
fn the_source_of_the_judge_is_an_argument_and_stays_text() {
    for (source, words) in [
        (
            "https://example.edu/g.whl?a=1&b='2'",
            "pip install --quiet \"https://example.edu/g.whl?a=1&b='2'\"",
        ),
        ("geojudge==0.1.0", "pip install --quiet 'geojudge==0.1.0'"),
        (
            "git+https://example.edu/g.git",
            "--git https://example.edu/g.git geojudge",
        ),
        (
            "geojudge-1.whl",
            "pip install --quiet .judge/geojudge-1.whl",
        ),
    ] {
        let folder = Folder::new();
        folder
            .write("geojudge-1.whl", "")
            .run(&format!("init course repo --install {source}"))
            .exits(0);
        for commands in commands(&folder) {
            assert!(
                commands.iter().any(|command| command.ends_with(words)),
                "{commands:?}"
            );
        }
        assert!(!folder.path("repo/.judge/bin").exists());
    }
    Folder::new()
        .run("init course repo --install ${{secrets.X}}")
        .refuses("without $");
}

#[test]
fn an_assignment_that_is_there_is_followed() {
    let folder = Folder::new();
    let assignment = "title = 'A'\n[[problem]]\nid = 'convex-hull'\npoints = 5\nfile = 'hull.*'\noptions = { direction = 'cw' }\nlimits = { time = 7 }\nweights = { large = 0 }";
    folder
        .write("repo/assignment.toml", assignment)
        .write("repo/README.md", "Mine");
    folder
        .run("init course repo --install geojudge")
        .exits(0)
        .prints("Left as they were: README.md");
    let statement = folder.read("repo/statements/convex-hull.md");
    assert!(
        statement.contains("| cw ")
            && statement.contains("| 7 s")
            && !statement.contains("| large"),
        "{statement}"
    );
    assert!(
        folder
            .read("repo/hull.cpp")
            .contains("geojudge test convex-hull\n")
            && folder.read("repo/README.md") == "Mine"
    );
}

#[test]
fn a_clone_with_windows_line_ends_keeps_its_scripts_and_its_judge() {
    let folder = Folder::new();
    folder
        .run("init course repo --problem orientation")
        .exits(0);
    let script = "git init -q; git add .; git -c core.autocrlf=true checkout-index --all --prefix=../clone/
        cmp .ci/compilers.sh ../clone/.ci/compilers.sh; cmp .judge/bin/geojudge ../clone/.judge/bin/geojudge";
    shell(&folder, script).exits(0);
}
