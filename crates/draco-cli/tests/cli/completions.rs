//! `draco completions`, and the examples in every command's `--help`.

use crate::support::Project;

/// The lines under a heading of some help, without their indentation.
fn section<'a>(help: &'a str, heading: &str) -> Vec<&'a str> {
    let lines = help.lines().skip_while(|line| line.strip_suffix(':') != Some(heading)).skip(1);
    lines.take_while(|line| !line.is_empty()).map(str::trim).collect()
}

fn commands(project: &Project) -> Vec<String> {
    let help = project.draco("--help").out;
    let names = section(&help, "Commands").into_iter().filter_map(|line| line.split(' ').next());
    let names: Vec<_> = names.map(str::to_owned).collect();
    assert!(names.iter().any(|name| name == "completions"), "{help}");
    names
}

#[test]
fn every_command_has_examples_that_it_accepts_in_both_languages() {
    let project = Project::new(&[]);
    for command in commands(&project) {
        for (locale, heading) in [("en", "Examples"), ("es", "Ejemplos")] {
            let help = project.draco(&format!("{command} --help --locale {locale}")).out;
            let examples = section(&help, heading);
            assert!(!examples.is_empty(), "{help}");
            for example in examples {
                let words = example.strip_prefix("draco ").unwrap();
                assert_eq!(words.split(' ').next(), Some(&*command));
                // A wrong option is refused before `--help` is reached.
                let words = words.split(['<', '>', '|']).next().unwrap();
                assert_eq!(project.draco(&format!("{words} --help")).status, 0, "{example}");
            }
        }
    }
}

#[test]
fn every_shell_hears_of_every_command() {
    let project = Project::new(&[]);
    let commands = commands(&project);
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let ran = project.draco(&format!("completions {shell}"));
        assert_eq!((ran.status, &*ran.err), (0, ""));
        assert!(commands.iter().all(|it| ran.out.contains(it)) && ran.out.contains("max-memory"));
    }
    project.draco("completions csh").fails(2, "`bash`, `zsh`, `fish`, `powershell` or `elvish`");
    project.draco("completions").fails(2, "the name of the shell is missing");
}

#[cfg(target_os = "linux")]
#[test]
fn bash_completes_commands_options_values_and_codes() {
    let project = Project::new(&[]);
    project.write("script", project.draco("completions bash").out);
    let complete = |line: &str| {
        let call = format!(
            "source ./script; COMP_WORDS=({line}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1)); \
             _draco draco \"${{COMP_WORDS[-1]}}\" \"${{COMP_WORDS[-2]}}\"; echo -n ${{COMPREPLY[*]}}"
        );
        let mut bash = std::process::Command::new("bash");
        bash.args(["-c", &call]).current_dir(project.path(""));
        crate::support::finish(bash, "").out
    };
    assert_eq!(complete("draco exp"), "explain");
    assert_eq!(complete("draco test --bl"), "--bless");
    assert_eq!(complete("draco run --engine i"), "interp");
    assert_eq!(complete("draco explain D034").split(' ').next(), Some("D0340"));
}
