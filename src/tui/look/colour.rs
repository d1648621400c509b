//! Colours: their names, their contrast, and stand-ins on terminals that have fewer.

use crate::project::Node;
use crate::text::{fold, quoted};
use ratatui::style::{Color, Modifier, Style};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    None,
    Sixteen,
    Indexed,
    True,
}

type Rgb = [u8; 3];

/// In the order of their codes, with the values that xterm gives them.
const NAMED: [(&str, Color, Rgb); 16] = [
    ("black", Color::Black, [0, 0, 0]),
    ("red", Color::Red, [205, 0, 0]),
    ("green", Color::Green, [0, 205, 0]),
    ("yellow", Color::Yellow, [205, 205, 0]),
    ("blue", Color::Blue, [0, 0, 238]),
    ("magenta", Color::Magenta, [205, 0, 205]),
    ("cyan", Color::Cyan, [0, 205, 205]),
    ("white", Color::Gray, [229, 229, 229]),
    ("bright-black", Color::DarkGray, [127, 127, 127]),
    ("bright-red", Color::LightRed, [255, 0, 0]),
    ("bright-green", Color::LightGreen, [0, 255, 0]),
    ("bright-yellow", Color::LightYellow, [255, 255, 0]),
    ("bright-blue", Color::LightBlue, [92, 92, 255]),
    ("bright-magenta", Color::LightMagenta, [255, 0, 255]),
    ("bright-cyan", Color::LightCyan, [0, 255, 255]),
    ("bright-white", Color::White, [255, 255, 255]),
];

/// The least contrast that WCAG 2 accepts for large text and graphics.
const LEGIBLE: f64 = 3.0;

pub fn parse(value: &Node) -> Result<Color, String> {
    let Some(text) = value.as_str() else {
        return Err("there is no colour here; name one, and put one that starts with # in quotes".into());
    };
    let name = fold(text).replace([' ', '_'], "-");
    let digits: Option<Vec<u8>> =
        name.strip_prefix('#').and_then(|hex| hex.chars().map(|c| Some(c.to_digit(16)? as u8)).collect());
    match (name.as_str(), digits.as_deref()) {
        ("default", _) => Ok(Color::Reset),
        ("grey" | "gray", _) => Ok(Color::DarkGray),
        (_, Some(&[r, g, b])) => Ok(Color::Rgb(17 * r, 17 * g, 17 * b)),
        (_, Some(&[r, rr, g, gg, b, bb])) => Ok(Color::Rgb(16 * r + rr, 16 * g + gg, 16 * b + bb)),
        _ => {
            let numbered = |number: u8| NAMED.get(usize::from(number)).map_or(Color::Indexed(number), |named| named.1);
            let named = NAMED.iter().find(|named| named.0 == name).map(|named| named.1);
            named.or_else(|| name.parse().ok().map(numbered)).ok_or_else(|| {
                let cure = "use a name such as red or bright-blue, a number from 0 to 255, or \"#rrggbb\"";
                format!("{} is not a colour; {cure}", quoted(text))
            })
        }
    }
}

/// `None` for the terminal's own foreground or background, which could be anything.
pub fn rgb(colour: Color) -> Option<Rgb> {
    match colour {
        Color::Rgb(r, g, b) => Some([r, g, b]),
        Color::Indexed(index) => Some(palette(index)),
        _ => NAMED.iter().find(|named| named.1 == colour).map(|named| named.2),
    }
}

fn palette(index: u8) -> Rgb {
    match index {
        0..16 => NAMED[usize::from(index)].2,
        16..232 => [36, 6, 1].map(|place| [0, 95, 135, 175, 215, 255][usize::from((index - 16) / place % 6)]),
        232.. => [8 + 10 * (index - 232); 3],
    }
}

/// The WCAG 2 ratio (L1 + 0.05) / (L2 + 0.05) of relative luminances, from 1 to 21.
pub fn contrast(a: Rgb, b: Rgb) -> f64 {
    let linear = |channel: u8| match f64::from(channel) / 255.0 {
        low @ ..=0.04045 => low / 12.92,
        high => ((high + 0.055) / 1.055).powf(2.4),
    };
    let light = |[r, g, b]: Rgb| 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
    (light(a) / light(b)).max(light(b) / light(a))
}

/// The nearest of the 240 fixed colours; the first 16 differ from terminal to terminal.
pub fn in_256(style: Style, text: Style) -> Style {
    let nearest = |colour: Color, taken: Option<Color>| {
        let Color::Rgb(r, g, b) = colour else { return colour };
        let distance = |index: &u8| -> u32 {
            palette(*index).iter().zip([r, g, b]).map(|(have, want)| u32::from(have.abs_diff(want)).pow(2)).sum()
        };
        let free = (16..=255).filter(|index| taken.and_then(rgb) != Some(palette(*index)));
        free.min_by_key(distance).map_or(colour, Color::Indexed)
    };
    // A tint must not merge with the page behind it.
    let page = text.bg.filter(|page| style.bg != Some(*page)).map(|page| nearest(page, None));
    Style { fg: style.fg.map(|fg| nearest(fg, None)), bg: style.bg.map(|bg| nearest(bg, page)), ..style }
}

/// Keeps each colour's hue where that can be read on its background, and falls to black or white where not.
pub fn in_16(style: Style, text: Style) -> Style {
    let is_rich = |colour: &Color| matches!(colour, Color::Rgb(..) | Color::Indexed(_));
    if style != text && style.fg.is_none() && style.bg.as_ref().is_some_and(is_rich) {
        // There is no faint tint among 16 colours that every role can be read on.
        let page = in_16(text, text);
        let (fg, bg) = (page.fg.or(Some(Color::Reset)), page.bg.or(Some(Color::Reset)));
        return Style { fg, bg, ..style }.add_modifier(Modifier::REVERSED);
    }
    let is_filled = style.add_modifier.contains(Modifier::REVERSED) && style.fg.as_ref().is_some_and(is_rich);
    if is_filled && style.bg.is_none() && text.bg.as_ref().is_some_and(is_rich) {
        // A fill must keep its hue, so it is the letters that give way.
        let add_modifier = style.add_modifier - Modifier::REVERSED;
        return in_16(Style { fg: text.bg, bg: style.fg, add_modifier, ..style }, text);
    }
    let choices = |colour: Color| rgb(colour).filter(|_| is_rich(&colour)).map(stand_ins);
    let plain = |colour: Color| choices(colour).map_or(colour, |choices| NAMED[choices[0]].1);
    let behind = style.bg.or(text.bg).map(plain).and_then(rgb);
    let legible = |colour: Color| {
        let (Some(choices), Some(behind)) = (choices(colour), behind) else { return plain(colour) };
        let found = choices.into_iter().chain([0, 15]).find(|&code| contrast(NAMED[code].2, behind) >= LEGIBLE);
        found.map_or(plain(colour), |code| NAMED[code].1)
    };
    let fitted = Style { fg: style.fg.map(legible), bg: style.bg.map(plain), ..style };
    // Many 16-colour terminals draw bold black as grey.
    let greys = fitted.fg == Some(Color::Black) && style.fg != fitted.fg && style.bg.is_some();
    if greys { fitted.remove_modifier(Modifier::BOLD) } else { fitted }
}

/// The codes of the two named colours of the same hue, the likelier first.
fn stand_ins(colour: Rgb) -> [usize; 2] {
    let [r, g, b] = colour;
    let (low, high) = (r.min(g).min(b), r.max(g).max(b));
    if high - low < 48 {
        return match high {
            0..72 => [0, 8],
            72..144 => [8, 7],
            144..240 => [7, 8],
            240.. => [15, 7],
        };
    }
    let lit = |channel: u8| usize::from(channel - low > (high - low) / 2);
    let hue = lit(r) + 2 * lit(g) + 4 * lit(b);
    if high > 215 { [hue + 8, hue] } else { [hue, hue + 8] }
}
