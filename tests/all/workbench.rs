//! The real binary in a pseudo-terminal.

use crate::folder::Folder;
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, kill_process};
use std::io::{Read, Write};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

const SHIP: &str =
    "format: 1\nname: Ship\nassets: [{tag: P, life: {distribution: weibull, shape: 2, scale: 900}, interval: 100 d}]\n";

struct Terminal {
    _master: Box<dyn MasterPty>,
    keyboard: Box<dyn Write>,
    child: Box<dyn Child>,
    output: Receiver<Vec<u8>>,
    screen: vt100::Parser,
    received: Vec<u8>,
}

impl Terminal {
    fn open(folder: &Folder, arguments: &str, locale: &str) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_andal"));
        command.args(arguments.split_whitespace());
        command.cwd(folder.0.path());
        command.env_clear();
        command.env("HOME", folder.0.path());
        command.env("TERM", "xterm-256color");
        command.env("LANG", locale);
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, output)) = (pair.master.try_clone_reader().unwrap(), channel());
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(count @ 1..) = reader.read(&mut bytes) {
                sender.send(bytes[..count].to_vec()).ok();
            }
        });
        let (keyboard, screen) = (pair.master.take_writer().unwrap(), vt100::Parser::default());
        Self { keyboard, _master: pair.master, child, output, screen, received: Vec::new() }
    }

    #[track_caller]
    fn until(&mut self, text: &str) -> &mut Self {
        while !self.screen.screen().contents().contains(text) {
            let Ok(bytes) = self.output.recv_timeout(Duration::from_secs(60)) else {
                panic!("no {text:?} in\n{}", self.screen.screen().contents())
            };
            self.screen.process(&bytes);
            self.received.extend(bytes);
        }
        self
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    fn signal(&mut self, signal: Signal) {
        kill_process(Pid::from_raw(self.child.process_id().unwrap() as i32).unwrap(), signal).unwrap();
        self.child.wait().unwrap();
    }

    /// Whether it ended well, and gave the terminal back.
    fn ended_tidily(&mut self) -> bool {
        let success = self.child.wait().unwrap().success();
        self.output.iter().for_each(|bytes| self.screen.process(&bytes));
        let screen = self.screen.screen();
        success && !screen.alternate_screen() && !screen.bracketed_paste() && !screen.hide_cursor()
    }
}

#[test]
fn the_sample_opens_and_quitting_restores_the_terminal() {
    let folder = Folder::with(&[]);
    let mut terminal = Terminal::open(&folder, "sample baruna-jaya", "C.UTF-8");
    terminal.until("766 items").press("2jjj").until("4 of 766").press("q");
    assert!(terminal.ended_tidily());
}

#[test]
fn keys_typed_in_one_burst_are_all_handled_in_order() {
    let folder = Folder::with(&[("p.yaml", SHIP)]);
    let mut terminal = Terminal::open(&folder, "p.yaml", "C");
    terminal.until("1 item").press("6e50\r+++u").until("52 d").press("wq");
    assert!(terminal.ended_tidily() && terminal.received.is_ascii());
    assert_eq!(folder.read("p.yaml").unwrap(), SHIP.replace("100 d", "52 d"));
    Terminal::open(&folder, "", "C").until("recent, in").press("\r").until("1 item").signal(Signal::TERM);
}

#[test]
fn edits_survive_a_hang_up_and_a_kill() {
    for signal in [Signal::HUP, Signal::KILL] {
        let folder = Folder::with(&[("p.yaml", SHIP)]);
        Terminal::open(&folder, "p.yaml", "C.UTF-8").until("1 item").press("6e77\r").until("what-if").signal(signal);
        assert!(Terminal::open(&folder, "p.yaml", "C.UTF-8").until("Recover").press("\rwq").ended_tidily());
        assert_eq!(folder.read("p.yaml").unwrap(), SHIP.replace("100 d", "77 d"));
    }
}

#[test]
fn an_open_workbench_shows_what_a_script_logs() {
    let folder = Folder::with(&[("p.yaml", SHIP)]);
    let mut terminal = Terminal::open(&folder, "p.yaml", "C.UTF-8");
    terminal.until("1 item").press("9").until("The log is empty");
    folder.run(0, "log p.yaml P failure --date 2024-03-01");
    assert!(terminal.until("2024-03-01  P").press("q").ended_tidily());
}

#[test]
fn a_users_theme_keys_and_settings_come_from_the_config_folder() {
    let folder = Folder::with(&[("p.yaml", SHIP)]);
    let config = folder.0.path().join(".config/andal");
    std::fs::create_dir_all(config.join("themes")).unwrap();
    std::fs::write(config.join("settings.yaml"), "theme: mine\nascii: true\nkeys: {log: L}").unwrap();
    std::fs::write(config.join("themes/mine.yaml"), "roles: {title: 208}").unwrap();
    let mut terminal = Terminal::open(&folder, "p.yaml", "C.UTF-8");
    terminal.until("1 item").press("L").until("The log is empty");
    assert_eq!(terminal.screen.screen().cell(0, 1).unwrap().fgcolor(), vt100::Color::Idx(208));
    assert!(terminal.press("2q").ended_tidily() && terminal.received.is_ascii());
}

#[test]
fn a_home_that_takes_no_folders_costs_only_the_journal() {
    let folder = Folder::with(&[("p.yaml", SHIP), (".config", ""), (".local", "")]);
    let mut terminal = Terminal::open(&folder, "p.yaml", "C.UTF-8");
    assert!(terminal.until("1 item").press("6e50\r").until("No journal can be kept").press("wq").ended_tidily());
    assert_eq!(folder.read("p.yaml").unwrap(), SHIP.replace("100 d", "50 d"));
}
