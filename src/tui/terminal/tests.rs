use super::*;
use crate::tui::look::Role;
use crate::tui::widgets::plot::{Axis, Mark, Plot, Rule, Series};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use ratatui::buffer::CellWidth;
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};

const COLOURS: [(Color, vt100::Color); 6] = [
    (Color::Reset, vt100::Color::Default),
    (Color::Reset, vt100::Color::Default),
    (Color::Red, vt100::Color::Idx(1)),
    (Color::LightCyan, vt100::Color::Idx(14)),
    (Color::Indexed(200), vt100::Color::Idx(200)),
    (Color::Rgb(1, 2, 3), vt100::Color::Rgb(1, 2, 3)),
];

fn scribble(frame: &mut Buffer, random: &mut Pcg64) {
    let words = ["a", "pump 12", "  ", "                        ", "弁", "x海水ポ", "e\u{301}", "⣿⠉─", "a b  c", "⚓"];
    let mut pick = |count: usize| random.random_range(0..count);
    let modifiers = [Modifier::empty(), Modifier::UNDERLINED, Modifier::REVERSED, Modifier::ITALIC];
    let modifier = modifiers[pick(4)] | [Modifier::empty(), Modifier::BOLD, Modifier::DIM][pick(3)];
    let style = Style::reset().fg(COLOURS[pick(6)].0).bg(COLOURS[pick(6)].0).add_modifier(modifier);
    let (x, y) = (pick(frame.area.width.into()) as u16, pick(frame.area.height.into()) as u16);
    frame.set_string(x, y, words[pick(words.len())], style);
}

fn assert_shows(screen: &vt100::Screen, frame: &Buffer) {
    let expected = |colour: Color| COLOURS.iter().find(|known| known.0 == colour).unwrap().1;
    for y in 0..frame.area.height {
        let mut x = 0;
        while x < frame.area.width {
            let (want, got) = (&frame[(x, y)], screen.cell(y, x).unwrap());
            let has = |modifier| want.modifier.contains(modifier);
            assert_eq!(got.contents().trim(), want.symbol().trim(), "at {x},{y}");
            assert_eq!(got.bgcolor(), expected(want.bg), "at {x},{y}");
            assert_eq!([got.underline(), got.inverse()], [Modifier::UNDERLINED, Modifier::REVERSED].map(has));
            if want.symbol() != " " || got.inverse() || got.underline() {
                assert_eq!(got.fgcolor(), expected(want.fg), "at {x},{y}");
                let weights = [Modifier::BOLD, Modifier::DIM, Modifier::ITALIC].map(has);
                assert_eq!([got.bold(), got.dim(), got.italic()], weights, "at {x},{y}");
            }
            x += want.symbol().cell_width();
        }
    }
}

#[test]
fn an_emulator_shows_each_random_frame_and_a_repeat_costs_nothing() {
    for seed in 0..60 {
        let mut random = Pcg64::seed_from_u64(seed);
        let area = Rect::new(0, 0, random.random_range(2..24), random.random_range(2..6));
        let (mut painter, mut frame) = (Painter::default(), Buffer::empty(area));
        let mut terminal = vt100::Parser::new(area.height.try_into().unwrap(), area.width.try_into().unwrap(), 0);
        terminal.process(b"\x1b[41mleft over");
        for _ in 0..60 {
            if random.random_range(0..8) == 0 {
                frame.reset();
            }
            (0..random.random_range(0..6)).for_each(|_| scribble(&mut frame, &mut random));
            let cursor = Some(Position::new(random.random_range(0..area.width), random.random_range(0..area.height)));
            let cursor = cursor.filter(|_| random.random());
            terminal.process(painter.paint(frame.clone(), cursor).unwrap().as_bytes());
            let screen = terminal.screen();
            assert_shows(screen, &frame);
            assert_eq!((!screen.hide_cursor()).then(|| screen.cursor_position()), cursor.map(|at| (at.y, at.x)));
            assert_eq!(painter.paint(frame.clone(), cursor).unwrap(), "");
        }
    }
}

#[test]
fn empty_frames_and_cursors_outside_them_are_harmless() {
    let mut painter = Painter::default();
    for (width, height) in [(0, 0), (0, 5), (5, 0), (1, 1)] {
        let frame = Buffer::empty(Rect::new(0, 0, width, height));
        assert!(!painter.paint(frame, Some(Position::new(9, 9))).unwrap().contains("?25h"));
    }
}

#[test]
fn the_sixteen_colours_are_spelt_as_every_terminal_knows_them() {
    let mut frame = Buffer::empty(Rect::new(0, 0, 2, 1));
    frame.set_string(0, 0, "a", Style::new().fg(Color::Red).bg(Color::LightBlue));
    frame.set_string(1, 0, "b", Style::new().fg(Color::Indexed(200)).bg(Color::LightBlue));
    assert!(Painter::default().paint(frame, None).unwrap().contains("\x1b[31;104ma\x1b[38;5;200mb"));
}

/// A table of ten rows in several roles, over a plot of three curves.
fn busy_view(look: &Look, selected: u16) -> Buffer {
    let mut frame = Buffer::empty(Rect::new(0, 0, 80, 24));
    frame.set_style(frame.area, look.style(Role::Text));
    for y in 0..10 {
        for (x, role) in [(1, Role::Text), (21, Role::Muted), (41, Role::RiskHigh), (61, Role::Good)] {
            frame.set_string(x, y, "Solenoid valve 2nd", look.style(role));
        }
    }
    frame.set_style(Rect::new(0, selected, 80, 1), look.style(Role::Selected));
    let curve = |role, mark, scale: f64| Series::curve(role, mark, 0.0, 3.0, move |t| (-(t / scale).powi(2)).exp());
    let mut series = vec![curve(Role::Curve, Mark::Line, 1.0)];
    series.extend([0.7, 1.4].map(|scale| curve(Role::Bound, Mark::Dashed, scale)));
    let rules = vec![Rule::vertical(1.0, "now", Role::Good), Rule::horizontal(0.9, "target", Role::Muted)];
    let plot = Plot { x: Axis::linear(0.0, 3.0), y: Axis::linear(0.0, 1.0), series, rules };
    plot.draw(Rect::new(0, 10, 80, 14), &mut frame, look);
    frame
}

#[test]
fn a_busy_view_and_a_step_keep_within_their_bytes() {
    for (theme, most_a_step) in [("default", 300), ("dark", 450)] {
        let (look, mut painter) = (Look::plain().with_theme(theme).unwrap(), Painter::default());
        let [view, step] = [0, 1].map(|selected| painter.paint(busy_view(&look, selected), None).unwrap().len());
        assert!(view <= 6000 && step <= most_a_step, "{theme}: {view} and {step} bytes");
    }
}
