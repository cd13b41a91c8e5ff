//! Where a block has room for its name. Lengths are in em, and match `style/knapsack.css`.
//!
//! Measuring hundreds of texts would slow every edit, so widths are estimated, and the style sheet ends any excess with "…".

const LINE: f64 = 1.2;
/// Around a text, on both sides together.
const PADDING: f64 = 0.7;
/// A shorter line, of about four letters, names nothing.
const SHORTEST: f64 = 3.0;
/// A beginning is only clutter unless it is this share of the name, or this long: about twenty letters.
const TELLING_SHARE: f64 = 1.0 / 3.0;
const TELLING_LENGTH: f64 = 12.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Label {
    /// Whether it reads upwards.
    pub is_turned: bool,
    /// Whether it stands on top of a block that is too low to hold it.
    pub is_above: bool,
    pub is_whole: bool,
    /// The room along a line.
    pub length: f64,
    pub lines: usize,
}

/// On the generous side for the system fonts.
fn length_of(text: &str) -> f64 {
    let letter = |letter: char| match letter {
        ' ' | 'i' | 'j' | 'l' | 'f' | 't' | 'r' | '.' | ',' | ':' => 0.4,
        // From U+2E80 on come the square scripts and emoji.
        'm' | 'w' | 'M' | 'W' | '\u{2e80}'.. => 1.0,
        'A'..='Z' => 0.74,
        _ => 0.62,
    };
    text.chars().map(letter).sum()
}

/// None if a word would have to be broken.
fn lines_for(text: &str, length: f64) -> Option<usize> {
    let (mut lines, mut used) = (1, 0.0);
    for word in text.split_whitespace().map(length_of) {
        if word > length {
            return None;
        }
        if used + word > length {
            (lines, used) = (lines + 1, 0.0);
        }
        used += word + length_of(" ");
    }
    Some(lines)
}

/// The first place that holds the whole name, or else the one that holds most. `above` is the room over the block.
pub fn place(name: &str, width: f64, height: f64, above: f64) -> Option<Label> {
    let mut best = None;
    let mut most = TELLING_LENGTH.min(TELLING_SHARE * length_of(name));
    for (is_turned, is_above) in [(false, false), (false, true), (true, false), (true, true)] {
        let upright = if is_above { above } else { height } - PADDING;
        let (length, depth) = if is_turned { (upright, width - 0.1) } else { (width - PADDING, upright) };
        let lines = (depth / LINE).clamp(0.0, 4.0) as usize;
        let label = Label { is_turned, is_above, is_whole: false, length, lines };
        let needed = lines_for(name, length);
        if let Some(lines) = needed.filter(|needed| *needed <= lines) {
            return Some(Label { is_whole: true, lines, ..label });
        }
        // One line that ends early reads better than words in pieces.
        let lines = if needed.is_some() { lines } else { lines.min(1) };
        if length >= SHORTEST && length * lines as f64 > most {
            (best, most) = (Some(Label { lines, ..label }), length * lines as f64);
        }
    }
    best
}

/// Whether a line of `text` fits at the foot of a block that has this label.
pub fn has_room_for(text: &str, label: Label, width: f64, height: f64) -> bool {
    let lines = if label.is_above { 1 } else { label.lines + 1 };
    (label.is_above || !label.is_turned)
        && length_of(text) <= width - PADDING
        && lines as f64 * LINE <= height - PADDING
}

#[test]
fn a_name_goes_where_it_can_be_read() {
    let of = |width, height, above| {
        place("Deep pond", width, height, above).map(|it| (it.is_turned, it.is_above, it.is_whole, it.lines))
    };
    // The words are 2.6 and 2.48 long, and 5.48 together.
    assert_eq!(of(7.0, 8.0, 0.0), Some((false, false, true, 1)));
    assert_eq!(of(4.0, 8.0, 0.0), Some((false, false, true, 2)));
    assert_eq!(of(4.0, 0.0, 8.0), Some((false, true, true, 2)));
    assert_eq!(of(1.5, 8.0, 0.0), Some((true, false, true, 1)));
    assert_eq!(of(1.5, 1.0, 7.0), Some((true, true, true, 1)));
    assert_eq!(of(1.5, 5.0, 3.0), Some((true, false, false, 1)));
    assert_eq!(of(1.0, 8.0, 0.0), None);
    assert_eq!(place(&"Deep pond ".repeat(3), 1.5, 5.0, 3.0), None);
}
