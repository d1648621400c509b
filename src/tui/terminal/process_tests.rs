//! A real `Screen` on a pseudo-terminal. Each test starts this test program again, and there runs `echo` instead.

use super::*;
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, kill_process};
use std::io::{Read, Write};

const IS_CHILD: &str = "ANDAL_TEST_SCREEN";
const LEFT: &str = "\x1b[?1049l";

/// Counts keys, and misbehaves on request.
fn echo() -> ! {
    let look = Look::plain();
    let (mut screen, mut keys) = (Screen::open().unwrap(), 0);
    loop {
        let render = |frame: &mut Buffer| {
            frame.set_string(0, 0, format!("ready:{}", frame.area.width), ratatui::style::Style::new());
            None
        };
        screen.draw(&look, render).unwrap();
        let key = match screen.next(None) {
            Some(Input::Key(key)) => key.to_string(),
            Some(Input::Quit) => break,
            _ => continue,
        };
        match key.as_str() {
            "q" => break,
            "=" => device::send(&format!("keys:{keys};")).unwrap(),
            "p" => panic!("asked to"),
            "Ctrl-z" => screen.suspend(),
            "b" => {
                device::send("busy").unwrap();
                std::thread::sleep(Duration::from_secs(60));
            }
            _ => keys += 1,
        }
    }
    drop(screen);
    std::process::exit(0)
}

struct Running {
    terminal: Box<dyn MasterPty>,
    keyboard: Box<dyn Write>,
    child: Box<dyn Child>,
    output: Receiver<Vec<u8>>,
    modes: String,
}

impl Running {
    fn start() -> Self {
        if std::env::var_os(IS_CHILD).is_some() {
            echo();
        }
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let modes = format!("{:?}", pair.master.get_termios());
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["--exact", std::thread::current().name().unwrap(), "--nocapture"]);
        command.env(IS_CHILD, "1");
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, output)) = (pair.master.try_clone_reader().unwrap(), mpsc::channel());
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(count @ 1..) = reader.read(&mut bytes) {
                _ = sender.send(bytes[..count].to_vec());
            }
        });
        let running =
            Self { keyboard: pair.master.take_writer().unwrap(), terminal: pair.master, child, output, modes };
        running.expect("ready:80");
        running
    }

    fn expect(&self, text: &str) -> String {
        let mut seen = String::new();
        while !seen.contains(text) {
            let bytes = self.output.recv_timeout(Duration::from_secs(20));
            seen += &String::from_utf8_lossy(&bytes.unwrap_or_else(|_| panic!("no {text:?} in {seen:?}")));
        }
        seen
    }

    fn press(&mut self, keys: &str) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
    }

    fn signal(&self, signal: Signal) {
        kill_process(Pid::from_raw(self.child.process_id().unwrap() as i32).unwrap(), signal).unwrap();
    }

    fn is_restored(&self) -> bool {
        format!("{:?}", self.terminal.get_termios()) == self.modes
    }

    fn exit_code(mut self) -> u32 {
        let code = self.child.wait().unwrap().exit_code();
        assert!(self.is_restored());
        code
    }
}

#[test]
fn a_burst_arrives_whole_and_a_resize_repaints() {
    let mut running = Running::start();
    running.press(&format!("{}=", "j\x1b\x1b[Bk".repeat(1500)));
    assert_eq!(running.expect(";"), "keys:6000;", "frames that do not change send nothing");
    running.terminal.resize(PtySize { cols: 33, ..PtySize::default() }).unwrap();
    running.expect("ready:33");
    running.press("q");
    running.expect(LEFT);
    assert_eq!(running.exit_code(), 0);
}

#[test]
fn signals_ask_for_a_tidy_exit() {
    for signal in [Signal::TERM, Signal::HUP, Signal::INT] {
        let running = Running::start();
        running.signal(signal);
        running.expect(LEFT);
        assert_eq!(running.exit_code(), 0);
    }
}

#[test]
fn a_busy_program_is_ended_and_the_terminal_restored() {
    let mut running = Running::start();
    running.press("b");
    running.expect("busy");
    running.signal(Signal::TERM);
    running.expect(LEFT);
    assert_eq!(running.exit_code(), 1);
}

#[test]
fn a_panic_is_printed_on_the_restored_terminal() {
    let mut running = Running::start();
    running.press("p");
    assert!(running.expect("asked to").split("asked to").next().unwrap().contains(LEFT));
    assert_eq!(running.exit_code(), 101);
}

#[test]
fn suspending_with_no_shell_pauses_until_enter_or_sigcont() {
    let mut running = Running::start();
    for by_key in [true, false] {
        if by_key {
            running.press("\x1a")
        } else {
            running.signal(Signal::TSTP)
        };
        assert!(running.expect("Press Enter").contains(LEFT) && running.is_restored());
        if by_key {
            running.press("\n")
        } else {
            running.signal(Signal::CONT)
        };
        running.expect("ready:80");
        assert!(!running.is_restored());
    }
    running.press("q");
    assert_eq!(running.exit_code(), 0);
}
