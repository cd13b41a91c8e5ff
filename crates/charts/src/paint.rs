//! Puts marks on a plotters back end.

use plotters::{
    backend::DrawingBackend,
    style::{
        FontDesc, FontFamily, FontStyle, FontTransform, RGBAColor, ShapeStyle,
        text_anchor::{HPos, Pos, VPos},
    },
};

use crate::{
    Picture,
    palette::Colour,
    sheet::{Align, Mark, Pen, Point},
};

/// Draws all marks, and says whether the back end took them. `font_factor` undoes its own scaling of text.
pub(crate) fn paint(marks: &[Mark], font: &str, font_factor: f64, backend: &mut impl DrawingBackend) -> bool {
    let all_drawn = marks.iter().all(|mark| match mark {
        Mark::Line(points, pen) => {
            let style = style(pen.colour, 1.0, pen.width);
            dashes(points, *pen).iter().all(|dash| backend.draw_path(fine(dash), &style).is_ok())
        }
        Mark::Shape(points, colour, opacity) => {
            backend.fill_polygon(fine(points), &style(*colour, *opacity, 0.0)).is_ok()
        }
        Mark::Dot((x, y), colour, radius) => {
            let radius = steps(*radius).unsigned_abs();
            backend.draw_circle((steps(*x), steps(*y)), radius, &style(*colour, 1.0, 0.0), true).is_ok()
        }
        Mark::Text(text, (x, y), align, look) => {
            let weight = if look.bold { FontStyle::Bold } else { FontStyle::Normal };
            let (anchor, turn) = match align {
                Align::Left => (HPos::Left, FontTransform::None),
                Align::Centre => (HPos::Center, FontTransform::None),
                Align::Right => (HPos::Right, FontTransform::None),
                Align::Upright => (HPos::Center, FontTransform::Rotate270),
            };
            let size = f64::from(steps(look.size)) * font_factor;
            let face = FontDesc::new(FontFamily::Name(font), size, weight).transform(turn);
            let face = face.color(&style(look.colour, 1.0, 0.0).color).pos(Pos::new(anchor, VPos::Center));
            backend.draw_text(text, &face, (steps(*x), steps(*y))).is_ok()
        }
    });
    all_drawn && backend.present().is_ok()
}

fn steps(pixels: f64) -> i32 {
    (pixels * Picture::STEPS_PER_PIXEL).round() as i32
}

fn fine(points: &[Point]) -> Vec<(i32, i32)> {
    points.iter().map(|&(x, y)| (steps(x), steps(y))).collect()
}

fn style(colour: Colour, opacity: f64, width: f64) -> ShapeStyle {
    let [_, red, green, blue] = colour.to_be_bytes();
    ShapeStyle {
        color: RGBAColor(red, green, blue, opacity),
        filled: true,
        stroke_width: steps(width).unsigned_abs(),
    }
}

/// Cuts a line into its dashes, since back ends draw only solid ones.
fn dashes(points: &[Point], pen: Pen) -> Vec<Vec<Point>> {
    let (Some(&first), Some(length)) = (points.first(), pen.dash.first()) else {
        return vec![points.to_vec()];
    };
    let (mut pieces, mut piece) = (Vec::new(), vec![first]);
    let (mut at, mut turn, mut left) = (first, 0, length * pen.width);
    for &next in points {
        while let distance = (next.0 - at.0).hypot(next.1 - at.1)
            && distance > left
        {
            at = (at.0 + (next.0 - at.0) * left / distance, at.1 + (next.1 - at.1) * left / distance);
            piece.push(at);
            pieces.push(std::mem::replace(&mut piece, vec![at]));
            turn += 1;
            left = pen.dash[turn % pen.dash.len()] * pen.width;
        }
        left -= (next.0 - at.0).hypot(next.1 - at.1);
        at = next;
        piece.push(at);
    }
    pieces.push(piece);
    pieces.into_iter().step_by(2).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dash_goes_on_round_a_corner() {
        // Ink 3, gap 1 along a path of 2 across and 4 down: ink from 0 to 3, and from 4 to the end at 6.
        let pen = Pen { colour: 0, width: 1.0, dash: &[3.0, 1.0] };
        let mut pieces = dashes(&[(0.0, 0.0), (2.0, 0.0), (2.0, 4.0)], pen);
        pieces.iter_mut().for_each(Vec::dedup);
        assert_eq!(pieces, [vec![(0.0, 0.0), (2.0, 0.0), (2.0, 1.0)], vec![(2.0, 2.0), (2.0, 4.0)]]);
    }
}
