//! A program in an 80×24 pseudo-terminal, with a stopwatch.

use portable_pty::{Child, CommandBuilder, PtySize, native_pty_system};
use std::io::{Read, Write};
use std::num::NonZero;
use std::path::Path;
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

const ROWS: NonZero<u16> = NonZero::new(24).unwrap();
const COLUMNS: NonZero<u16> = NonZero::new(80).unwrap();
/// A frame that shows one of these does not yet show the numbers.
const UNFINISHED: [&str; 3] = ["Working…", "Reading…", "Saving…"];
/// A frame is whole once nothing more has come for this long. The wait is not counted.
const SILENCE: Duration = Duration::from_millis(8);
const GIVE_UP: Duration = Duration::from_secs(20);

/// What it took to get from a key to the finished frame.
#[derive(Clone, Copy)]
pub struct Answer {
    pub ms: f64,
    pub bytes: f64,
}

pub struct Terminal {
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<(Instant, Vec<u8>)>,
    screen: vt100::Parser,
    /// When the last key was pressed, or the program started.
    asked: Instant,
}

impl Terminal {
    pub fn start(program: &str, arguments: &[&str], home: &Path) -> Option<Self> {
        let pty = native_pty_system()
            .openpty(PtySize { rows: ROWS.get(), cols: COLUMNS.get(), ..PtySize::default() })
            .unwrap();
        let mut command = CommandBuilder::new(program);
        command.args(arguments);
        command.cwd(home);
        command.env_clear();
        command.env("PATH", std::env::var_os("PATH").unwrap_or_default());
        command.env("HOME", home);
        command.env("TERM", "xterm-256color");
        command.env("LANG", "C.UTF-8");
        let (mut reader, (sender, output)) = (pty.master.try_clone_reader().unwrap(), channel());
        let asked = Instant::now();
        let child = pty.slave.spawn_command(command).ok()?;
        std::thread::spawn(move || {
            let mut buffer = [0; 1 << 16];
            while let Ok(length @ 1..) = reader.read(&mut buffer) {
                sender.send((Instant::now(), buffer[..length].to_vec())).ok();
            }
        });
        let keyboard = pty.master.take_writer().unwrap();
        Some(Self { child, keyboard, output, screen: vt100::Parser::new(ROWS, COLUMNS, 0), asked })
    }

    pub fn send(&mut self, keys: &str) {
        self.output.try_iter().for_each(|(_, bytes)| self.screen.process(&bytes));
        self.asked = Instant::now();
        self.keyboard.write_all(keys.as_bytes()).unwrap();
    }

    /// Waits for a finished frame that shows `expected`.
    pub fn press(&mut self, keys: &str, expected: &str) -> Answer {
        self.send(keys);
        self.finished(expected)
    }

    pub fn finished(&mut self, expected: &str) -> Answer {
        self.until(|screen| screen.contains(expected) && !UNFINISHED.iter().any(|word| screen.contains(word)))
    }

    pub fn until(&mut self, is_done: impl Fn(&str) -> bool) -> Answer {
        let (mut answer, mut done) = (Answer { ms: 0.0, bytes: 0.0 }, false);
        while let Ok((time, bytes)) = self.output.recv_timeout(if done { SILENCE } else { GIVE_UP }) {
            self.screen.process(&bytes);
            answer = Answer { ms: (time - self.asked).as_secs_f64() * 1e3, bytes: answer.bytes + bytes.len() as f64 };
            done = is_done(&self.text()) || self.asked.elapsed() > GIVE_UP;
        }
        assert!(done && is_done(&self.text()), "the screen never showed what was expected:\n{}", self.text());
        answer
    }

    pub fn text(&self) -> String {
        self.screen.screen().contents()
    }

    fn about(&self, file: &str) -> String {
        std::fs::read_to_string(format!("/proc/{}/{file}", self.child.process_id().unwrap())).unwrap()
    }

    /// Waits, as a person reading the screen would, until the program has nothing left to do. Returns the wait in ms.
    pub fn rest(&self) -> f64 {
        let (start, step) = (Instant::now(), Duration::from_millis(40));
        // Fields 14 and 15 are the processor time used, in hundredths of a second.
        let used = || Vec::from_iter(self.about("stat").split(' ').skip(13).take(2).map(String::from));
        loop {
            let (before, waited) = (used(), start.elapsed());
            std::thread::sleep(step);
            if used() == before {
                return waited.as_secs_f64() * 1e3;
            }
        }
    }

    /// `VmRSS` is the memory in use, and `VmHWM` its peak.
    pub fn megabytes(&self, key: &str) -> f64 {
        let status = self.about("status");
        let kibibytes = status.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(':')).unwrap();
        kibibytes.trim_end_matches("kB").trim().parse::<f64>().unwrap() * 1024.0 / 1e6
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}
