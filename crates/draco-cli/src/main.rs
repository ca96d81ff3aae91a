//! The `draco` command.

fn main() -> std::process::ExitCode {
    draco_cli::main()
}
