//! Keys and pastes, whole and in pieces.

use super::Input;
use super::decode::Decoder;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use std::time::Duration;

/// What comes of this much silence.
fn wait(decoder: &mut Decoder, mut silence: Duration) -> Vec<Input> {
    let mut inputs = Vec::new();
    while let Some(rest) = decoder.patience().and_then(|patience| silence.checked_sub(patience)) {
        inputs.extend(decoder.give_up());
        silence = rest;
    }
    inputs
}

fn keys(names: &str) -> Vec<Input> {
    names.split(' ').map(|name| Input::Key(name.parse().unwrap())).collect()
}

fn decode<'a>(packets: impl IntoIterator<Item = &'a [u8]>) -> Vec<Input> {
    let mut decoder = Decoder::default();
    let mut inputs: Vec<_> = packets.into_iter().flat_map(|packet| decoder.feed(packet)).collect();
    inputs.extend(wait(&mut decoder, Duration::from_secs(11)));
    assert_eq!(decoder.patience(), None, "an idle decoder needs no timer");
    inputs
}

#[test]
fn keys_arrive_however_the_link_splits_them() {
    for (bytes, names) in [
        ("jG é弁", "j G Space é 弁"),
        ("\x1bq\x1b\x1b\x1b[A\x1b", "Esc q Esc Esc Up Esc"),
        ("\r\n\n\r\r\t\x7f\x08\x12\x1a", "Enter Enter Enter Enter Tab Backspace Backspace Ctrl-r Ctrl-z"),
        ("\x1b[5~\x1b[6~\x1b[Z\x1b[1;5C\x1b[3~\x1bOH\x1b[4~", "PgUp PgDn Shift-Tab Ctrl-Right Del Home End"),
        ("\x1bOQ\x1b[12~\x1b[[B\x1b[17~\x1b[24~", "F2 F2 F2 F6 F12"),
        ("\x1b[?1;2ca\x1b[<0;3;4Mb\x1b[I\x1bOz", "a b"),
    ] {
        for size in [1, 2, 3, 100] {
            assert_eq!(decode(bytes.as_bytes().chunks(size)), keys(names), "{bytes:?} in packets of {size}");
        }
    }
    assert_eq!(decode([&b"a\xffb\xe9c"[..]]), keys("a b c"));
}

#[test]
fn a_paste_is_never_keys() {
    for size in [1, 4, 100] {
        let inputs = decode(b"\x1b[200~q\r\n\x1b[Ad\r\x1b[201~j".chunks(size));
        assert_eq!(inputs, [vec![Input::Paste("q\n\x1b[Ad\n".into())], keys("j")].concat());
    }
    assert_eq!(decode([&b"\x1b[200~never ended"[..]]), [Input::Paste("never ended".into())]);
    let long = [&b"\x1b[200~"[..], &vec![b'q'; 1_100_000], b"\x1b[201~"];
    assert!(matches!(&decode(long)[..], [Input::Paste(text)] if text.len() == 1 << 20));
}

#[test]
fn noise_decodes_the_same_whole_or_byte_by_byte() {
    let alphabet = b"\x1b\x1b[[O201;~Aq\r\n\0\xe5\xbc\x81\xff";
    let mut random = Pcg64::seed_from_u64(1);
    for _ in 0..2000 {
        let noise: Vec<_> = (0..30).map(|_| alphabet[random.random_range(0..alphabet.len())]).collect();
        assert_eq!(decode([&noise[..]]), decode(noise.chunks(1)), "{noise:?}");
    }
}

/// What each terminal sends, with `^` for ESC at the start, and the key that it is; `-` for one that andal has no use for.
const KEY_TABLES: [(&str, &str); 7] = [
    (
        "xterm",
        "^[A=Up ^OB=Down ^[1;5C=Ctrl-Right ^[1;2D=Left ^[H=Home ^OF=End ^[2~=Ins ^[3~=Del ^[3;5~=Ctrl-Del ^[5~=PgUp \
         ^[6~=PgDn ^[Z=Shift-Tab ^OP=F1 ^OS=F4 ^[1;2Q=F2 ^O2R=F3 ^[15~=F5 ^[24~=F12 ^OM=Enter ^OE=- ^[E=- ^Oj=- ^Ok=- \
         ^Om=- ^Oo=- ^OX=- ^OI=- ^[27;5;9~=- ^[29~=- ^[I=- ^[O=- ^[<0;3;4M=- ^[201~=-",
    ),
    (
        "putty",
        "^[1~=Home ^[4~=End ^Ow=- ^[11~=F1 ^[14~=F4 ^OT=- ^OZ=- ^O[=- ^[G=- ^OG=- ^Op=- ^Oq=- ^Or=- ^Os=- ^Ot=- ^Ou=- \
         ^Ov=- ^Ox=- ^Oy=- ^On=- ^Ol=- ^[M=- ^[P=- ^[X=- ^[w=- ^[L=- ^[34~=-",
    ),
    (
        "rxvt",
        "^[7~=Home ^[8~=End ^[a=Up ^[d=Left ^Oa=Ctrl-Up ^Od=Ctrl-Left ^[3$=Del ^[2$=Ins ^[7$=Home ^[5^=Ctrl-PgUp \
         ^[8@=Ctrl-End ^[11^=Ctrl-F1 ^[23$=F11 ^[33^=-",
    ),
    ("screen", "^OA=Up ^[1~=Home ^[4~=End ^OQ=F2 ^[17~=F6"),
    ("tmux", "^OD=Left ^[1;5A=Ctrl-Up ^[6;2~=PgDn ^[97;5u=-"),
    ("linux", "^[[A=F1 ^[[E=F5 ^[17~=F6 ^[G=- ^[P=- ^[25~=-"),
    ("answers", "^[?62;4c=- ^[?2004;1$y=- ^[12;40R=- ^]11;rgb:00/00/00\x07=- ^P>|xterm(390)\x1b\\=-"),
];

#[test]
fn no_piece_of_any_key_acts_as_another() {
    let entries = KEY_TABLES.iter().flat_map(|(terminal, table)| table.split(' ').map(move |entry| (terminal, entry)));
    for (terminal, entry) in entries {
        let (bytes, name) = entry.rsplit_once('=').unwrap();
        let (bytes, key) = (bytes.replacen('^', "\x1b", 1).into_bytes(), if name == "-" { vec![] } else { keys(name) });
        let whole = [key.clone(), keys("j")].concat();
        let halves = (1..bytes.len()).map(|at| vec![&bytes[..at], &bytes[at..]]);
        for packets in halves.chain([vec![&bytes[..]], bytes.chunks(1).collect()]) {
            for gap in [1, 45, 60, 500].map(Duration::from_millis) {
                let (mut decoder, mut inputs) = (Decoder::for_terminal(terminal), Vec::new());
                for packet in packets.iter().chain([&&b"j"[..]]) {
                    inputs.extend(decoder.feed(packet));
                    inputs.extend(wait(&mut decoder, gap));
                }
                let after_false_escape = inputs.strip_prefix(&[keys("Esc").remove(0), Input::FalseEscape]);
                let is_right = after_false_escape.map_or(inputs == whole, |rest| rest == whole || rest == keys("j"));
                assert!(is_right, "{terminal} {entry} as {packets:?}, {gap:?} apart: {inputs:?}");
            }
        }
    }
}

#[test]
fn a_lone_escape_is_quick_and_the_keys_after_it_are_kept() {
    for typed in ["j", "[", "]", "O", "P", "Esc"] {
        let mut decoder = Decoder::default();
        assert_eq!((decoder.feed(b"\x1b"), wait(&mut decoder, Duration::from_millis(50))), (vec![], keys("Esc")));
        let inputs = decoder.feed(typed.replace("Esc", "\x1b").as_bytes());
        assert_eq!([inputs, wait(&mut decoder, Duration::from_secs(1))].concat(), keys(typed));
    }
    assert_eq!(Decoder::for_terminal("linux").feed(b"\x1b\t"), keys("Shift-Tab"));
    assert_eq!(decode([&b"\x9bA\xc2\x8fB\x1b[M wq"[..]]), keys("Up Down"));
}

#[test]
fn a_paste_whose_markers_are_split_is_still_a_paste() {
    let bytes = b"\x1b[200~dw\x1b[201~";
    for at in 1..bytes.len() {
        let mut decoder = Decoder::default();
        let mut inputs = [decoder.feed(&bytes[..at]), wait(&mut decoder, Duration::from_millis(500))].concat();
        inputs.extend(decoder.feed(&bytes[at..]));
        let early = if at == 1 { vec![keys("Esc").remove(0), Input::FalseEscape] } else { vec![] };
        assert_eq!(inputs, [early, vec![Input::Paste("dw".into())]].concat());
    }
}
