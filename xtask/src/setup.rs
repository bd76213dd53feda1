//! Finds each tool that the tasks need, and installs it when it is missing.

use crate::shell::{cargo, output, run};
use anyhow::{Context, Result, bail};
use std::path::Path;
use std::process::Command;

pub const WASM_TARGET: &str = "wasm32-unknown-unknown";

/// A `cargo rustc` that can compile for WebAssembly: with the installed target, else with Debian's compiler and its
/// standard library sources, else after `rustup target add`.
pub fn wasm_cargo() -> Result<Command> {
    let library =
        output("rustc", &["--print", "target-libdir", "--target", WASM_TARGET]).context("rustc is missing")?;
    if !Path::new(&library).exists() {
        if apt_provides(&["rustc-web", "cargo-web", "rust-web-src"])? {
            return debian_cargo();
        }
        println!("Installing the {WASM_TARGET} target with rustup.");
        run(Command::new("rustup").args(["target", "add", WASM_TARGET]))?;
    }
    let mut command = cargo();
    command.arg("rustc");
    Ok(command)
}

fn debian_cargo() -> Result<Command> {
    let host_library = output("rustc", &["--print", "target-libdir"]).context("rustc is missing")?;
    let mut command = Command::new("/usr/bin/cargo");
    command
        .args(["rustc", "-Zbuild-std=std,panic_abort"])
        .env("RUSTC", "/usr/bin/rustc")
        .env("RUSTC_BOOTSTRAP", "1")
        // Debian's compiler comes without a wasm linker.
        .env(
            "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER",
            Path::new(&host_library).with_file_name("bin").join("rust-lld"),
        );
    Ok(command)
}

/// Whether these Debian packages are present, after installing them if we are root and apt offers them.
fn apt_provides(packages: &[&str]) -> Result<bool> {
    let installed =
        |name: &&str| output("dpkg-query", &["-Wf", "${db:Status-Status}", name]).as_deref() == Some("installed");
    if packages.iter().all(installed) {
        return Ok(true);
    }
    if output("id", &["-u"]).as_deref() != Some("0") || output("apt-get", &["--version"]).is_none() {
        return Ok(false);
    }
    run(Command::new("apt-get").args(["update", "-qq"]))?;
    if packages.iter().any(|name| output("apt-cache", &["show", name]).is_none()) {
        return Ok(false);
    }
    println!("Installing Debian packages: {}.", packages.join(", "));
    run(Command::new("apt-get")
        .args(["install", "-y", "-qq"])
        .args(packages)
        .env("DEBIAN_FRONTEND", "noninteractive"))?;
    Ok(true)
}

pub fn node_modules() -> Result<()> {
    let stamp = "node_modules/.installed-lock.json";
    let lock = std::fs::read("package-lock.json")?;
    if std::fs::read(stamp).ok().as_ref() != Some(&lock) {
        println!("Installing the npm packages of package-lock.json into node_modules/.");
        run(Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" }).args(["ci", "--no-audit", "--no-fund"]))?;
        std::fs::write(stamp, lock)?;
    }
    Ok(())
}

pub fn linters() -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if output("cargo", &[subcommand, "--version"]).is_none() {
            println!("Installing {component} with rustup.");
            run(Command::new("rustup").args(["component", "add", component]))?;
        }
    }
    Ok(())
}

pub fn browser() -> Result<()> {
    let found = || output("node", &["tests/browser/find-chromium.mjs"]).is_some();
    if !found() && !apt_provides(&["chromium", "fonts-wqy-microhei"])? {
        bail!("the browser tests need Chromium or Chrome: put it on PATH, or set CHROMIUM to its executable");
    }
    Ok(())
}

/// A Python with the listed packages, in an environment of its own under `target/`.
pub fn python_with(name: &str, requirements: &str) -> Result<Command> {
    let folder = Path::new("target").join(name);
    let python = folder.join(if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" });
    if !python.exists() {
        let system = if cfg!(windows) { "python" } else { "python3" };
        if output(system, &["-c", "import ensurepip, venv"]).is_none() && !apt_provides(&["python3", "python3-venv"])? {
            bail!("this needs Python 3.10 or later with its venv module: put {system} on PATH");
        }
        println!("Creating a Python environment in {}.", folder.display());
        run(Command::new(system).args(["-m", "venv"]).arg(&folder))?;
    }
    println!("Installing what is missing of {requirements} there.");
    run(Command::new(&python).args(["-m", "pip", "install", "--quiet", "-r", requirements]))?;
    Ok(Command::new(python))
}
