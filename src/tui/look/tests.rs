use super::colour::{contrast, rgb};
use super::*;
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};

#[rustfmt::skip]
const WORDS: [Role; 14] = {
    use Role::*;
    [Text, Muted, Title, Heading, Accent, Key, Tab, Changed, Good, Warning, Bad, RiskHigh, RiskMedium, RiskLow]
};
const LINES: [Role; 6] = [Role::Border, Role::Curve, Role::Curve2, Role::Curve3, Role::Bound, Role::Bar];

fn terminal(variables: &str) -> Look {
    let value = |name: &str| variables.split(' ').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='));
    Look::for_terminal(|name| value(name).unwrap_or_default().into(), false)
}

fn fitted(name: &str, depth: Depth) -> Theme {
    Theme::built_in(name).unwrap().fitted(depth)
}

fn layered(theme: &Theme, roles: &[Role]) -> Style {
    roles.iter().fold(theme.style(Role::Text), |style, role| style.patch(theme.style(*role)))
}

#[test]
fn the_environment_decides_glyphs_and_colours() {
    for (variables, glyphs, depth) in [
        ("TERM=xterm-256color LANG=C.UTF-8", Glyphs::Braille, Depth::Indexed),
        ("TERM=xterm COLORTERM=truecolor LC_CTYPE=id_ID.utf8 LANG=C", Glyphs::Braille, Depth::True),
        ("TERM=xterm LC_ALL=C LANG=en_US.UTF-8", Glyphs::Ascii, Depth::Sixteen),
        ("TERM=xterm-256color NO_COLOR=1 LANG=C.UTF-8", Glyphs::Braille, Depth::None),
        ("TERM=xterm-256color NO_COLOR= LANG=de_DE.ISO-8859-1", Glyphs::Ascii, Depth::Indexed),
        ("TERM=linux COLORTERM=truecolor LANG=C.UTF-8", Glyphs::Blocks, Depth::Sixteen),
        ("TERM=vt100 LANG=C.UTF-8", Glyphs::Ascii, Depth::None),
        ("TERM=dumb LANG=C.UTF-8", Glyphs::Ascii, Depth::None),
        ("", Glyphs::Ascii, Depth::Sixteen),
    ] {
        let look = terminal(variables);
        assert_eq!((look.glyphs, look.depth), (glyphs, depth), "{variables}");
    }
}

#[test]
fn built_in_themes_name_every_role() {
    for (name, text) in theme::BUILT_IN {
        Theme::default().overlaid(text).unwrap();
        assert!(Role::NAMES.iter().all(|role| text.contains(&format!("\n  {role}:"))), "{name}");
    }
}

#[test]
fn contrast_matches_published_ratios() {
    assert!((contrast([0; 3], [255; 3]) - 21.0).abs() < 1e-9);
    // #767676 is the lightest grey that reaches 4.5 on white.
    assert!(contrast([0x76; 3], [255; 3]) > 4.5 && contrast([0x77; 3], [255; 3]) < 4.5);
}

#[test]
fn coloured_themes_are_legible_at_every_depth() {
    let mut faint = Vec::new();
    // WCAG 2 asks 4.5 for text, 7 for enhanced contrast and 3 for graphics. Pure red on black reaches only 5.25.
    for (name, least) in [("dark", 4.5), ("light", 4.5), ("colour-blind", 4.5), ("high-contrast", 7.0), ("night", 3.0)]
    {
        for (depth, least) in [(Depth::True, least), (Depth::Indexed, 3.0), (Depth::Sixteen, 3.0)] {
            let theme = fitted(name, depth);
            let stacks = |role| [vec![role], vec![role, Role::Selected], vec![role, Role::Selected, Role::Cursor]];
            let words = WORDS.into_iter().flat_map(stacks).chain([vec![Role::ActiveTab]]).map(|roles| (roles, least));
            for (roles, least) in words.chain(LINES.map(|role| (vec![role], 3.0))) {
                let style = layered(&theme, &roles);
                let ratio = contrast(style.fg.and_then(rgb).unwrap(), style.bg.and_then(rgb).unwrap());
                faint.extend((ratio < least).then(|| format!("{name} {depth:?} {roles:?} {ratio:.2}")));
            }
        }
    }
    assert!(faint.is_empty(), "{faint:#?}");
}

#[test]
fn the_default_theme_is_legible_on_white_and_on_black() {
    for role in WORDS.into_iter().chain(LINES).chain([Role::Cursor]) {
        let style = Theme::standard().style(role);
        for (ink, paper) in [([0; 3], [255; 3]), ([229; 3], [0; 3])] {
            let ratio = contrast(style.fg.and_then(rgb).unwrap_or(ink), style.bg.and_then(rgb).unwrap_or(paper));
            assert!(ratio >= if ink == [0; 3] { 4.5 } else { 3.0 }, "{role:?} on {paper:?}: {ratio:.2}");
        }
    }
}

#[test]
fn the_selection_and_the_risks_stand_apart_everywhere() {
    let seen = |style: Style| {
        let colours = [style.fg, style.bg].map(Option::unwrap_or_default);
        let is_reversed = style.add_modifier.contains(Modifier::REVERSED);
        (if is_reversed { [colours[1], colours[0]] } else { colours }, style.add_modifier)
    };
    for (name, _) in theme::BUILT_IN {
        for depth in [Depth::True, Depth::Indexed, Depth::Sixteen, Depth::None] {
            let look = |roles: &[Role]| seen(layered(&fitted(name, depth), roles));
            let [plain, row, cell] = [&[][..], &[Role::Selected], &[Role::Selected, Role::Cursor]].map(look);
            assert!(plain != row && row != cell && cell != plain, "{name} {depth:?}");
            let is_unfilled = |(_, modifier): (_, Modifier)| !modifier.contains(Modifier::REVERSED);
            assert!(row.0[1] != cell.0[1] || cell.0[1] == Color::Reset && is_unfilled(cell), "{name} {depth:?}");
            let [high, medium, low] = [Role::RiskHigh, Role::RiskMedium, Role::RiskLow].map(|role| look(&[role]));
            assert!(high != medium && medium != low && low != high, "{name} {depth:?}");
        }
    }
}

#[test]
fn no_terminal_is_sent_a_colour_that_it_lacks() {
    for ((name, _), role) in theme::BUILT_IN.into_iter().flat_map(|theme| WORDS.map(|role| (theme, role))) {
        let colours = |depth| {
            let style = layered(&fitted(name, depth), &[role, Role::Selected]);
            [style.fg, style.bg].into_iter().flatten()
        };
        assert!(!colours(Depth::Indexed).any(|colour| matches!(colour, Color::Rgb(..))));
        assert!(!colours(Depth::Sixteen).any(|colour| matches!(colour, Color::Rgb(..) | Color::Indexed(_))));
        assert_eq!(colours(Depth::None).count(), 0);
    }
}

#[test]
fn the_frozen_theme_still_reads() {
    let look = Look::plain().with_theme("tests/data/format-1/theme.yaml").unwrap();
    assert_eq!(look.style(Role::Accent), Style::new().fg(Color::LightCyan));
    let title = Style::new().fg(Color::Rgb(255, 128, 0)).bg(Color::Rgb(0, 0x33, 0x66)).bold().italic();
    assert_eq!(look.style(Role::Title), title);
    let risk = Style::new().fg(Color::Indexed(196)).bg(Color::Reset).underlined().not_reversed().not_dim();
    assert_eq!(look.style(Role::RiskHigh), risk);
    assert_eq!(look.style(Role::Text), fitted("dark", Depth::True).style(Role::Text));
}

#[test]
fn a_wrong_theme_gets_line_cause_and_cure() {
    for (text, expected) in [
        ("roles:\n  acent: red", "line 2: roles.acent: there is no such role; did you mean `accent`?"),
        ("roles:\n  bad: red\n  good: #00ff00", "line 3: roles.good: there is no colour here; "),
        ("roles:\n  bad: {fg: \"#12345é\"}", "line 2: roles.bad: `#12345é` is not a colour; "),
        ("roles:\n  bad: {blod: true}", "did you mean `bold`?"),
        ("accent: red", "line 1: accent: this is a role; indent it"),
        ("base: drak", "did you mean `dark`?"),
        ("format: 2", "format 1 only"),
    ] {
        let message = Theme::standard().overlaid(text).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
    assert!(Look::plain().with_theme("nihgt").unwrap_err().to_string().contains("did you mean `night`?"));
    assert!(Look::plain().with_theme("absent/theme.yaml").unwrap_err().to_string().starts_with("absent/theme.yaml: "));
}

fn finished(text: &str, glyphs: Glyphs) -> String {
    let mut buffer = Buffer::empty(Rect::new(0, 0, 40, 1));
    buffer.set_string(0, 0, text, Style::new());
    Look { glyphs, ..Look::plain() }.finish(&mut buffer);
    buffer.content.iter().map(|cell| cell.symbol()).collect::<String>().trim_end().into()
}

#[test]
fn stand_ins_keep_the_columns() {
    assert_eq!(finished("╭─┤█▌│▲▼→●○…×░·", Glyphs::Ascii), "+-+#=|^v>*o~x:.");
    assert_eq!(finished("K1  90 d→33 d  0.1→0.3  a → b", Glyphs::Ascii), "K1 90 d->33 d 0.1->0.3  a ->b");
    assert_eq!(finished("βηγλαμσΓΣ²₀ᵗ", Glyphs::Ascii), "bnglausGS20t");
    assert_eq!(finished("Cafe\u{301} Müller 北京|", Glyphs::Ascii), "Cafe Muller BeJi|");
    assert_eq!(finished("R ≥ 0.9, 5 ±2", Glyphs::Ascii), "R >=0.9, 5+-2");
    assert_eq!(finished("╭─▉▏●e\u{301}≥β⣿北|", Glyphs::Blocks), "┌─█│•é≥ß*Be|");
}

#[test]
fn every_character_has_an_ascii_stand_in() {
    let letters: Vec<_> = ('\0'..='\u{3100}').chain('\u{fe00}'..='\u{ffff}').chain('🌀'..='🛿').collect();
    for chunk in letters.chunks(16) {
        let mut buffer = Buffer::empty(Rect::new(0, 0, 16, 1));
        buffer.content.iter_mut().zip(chunk).for_each(|(cell, letter)| _ = cell.set_char(*letter));
        Glyphs::Ascii.restrict(&mut buffer);
        assert!(buffer.content.iter().all(|cell| matches!(cell.symbol().as_bytes(), [b' '..=b'~'])), "{chunk:?}");
    }
}
