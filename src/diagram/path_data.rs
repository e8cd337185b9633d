//! SVG path data, to a tenth of a pixel.
//!
//! One step of a run can set thousands of arrows again, and `format!` would take most of that time.

use kurbo::{Point, Vec2};

pub fn push_command(data: &mut String, command: char, points: &[Point]) {
    data.push(command);
    for (index, number) in points.iter().flat_map(|at| [at.x, at.y]).enumerate() {
        if index > 0 {
            data.push(' ');
        }
        push_number(data, number);
    }
}

/// As two half circles, since one arc cannot end where it began.
pub fn push_circle(data: &mut String, center: Point, radius: f64) {
    let [left, right] = [-radius, radius].map(|reach| center + Vec2::new(reach, 0.0));
    push_command(data, 'M', &[left]);
    for end in [right, left] {
        // Radii that are too small to span the ends grow until they do.
        data.push_str("A1 1 0 0 1");
        push_command(data, ' ', &[end]);
    }
    data.push('Z');
}

fn push_number(data: &mut String, number: f64) {
    debug_assert!(number.is_finite());
    let tenths = (number * 10.0).round_ties_even() as i64;
    if tenths < 0 {
        data.push('-');
    }
    push_digits(data, tenths.unsigned_abs() / 10);
    data.push('.');
    push_digits(data, tenths.unsigned_abs() % 10);
}

fn push_digits(data: &mut String, number: u64) {
    if number >= 10 {
        push_digits(data, number / 10);
    }
    data.push(char::from(b'0' + (number % 10) as u8));
}

#[cfg(test)]
mod tests {
    use kurbo::{BezPath, Circle, Shape};

    use super::*;

    #[test]
    fn a_circle_reads_back_as_that_circle() {
        let (circle, mut data) = (Circle::new((-12.5, 40.0), 30.0), String::new());
        push_circle(&mut data, circle.center, circle.radius);
        let path = BezPath::from_svg(&data).unwrap();
        assert!((path.area() / circle.area() - 1.0).abs() < 0.01, "{data}");
        assert!(path.bounding_box().center().distance(circle.center) < 0.1, "{data}");
    }

    #[test]
    fn numbers_are_written_as_format_writes_them() {
        for number in (-3_000..3_000).map(|step| f64::from(step).powi(3) / 977.0) {
            let mut data = String::new();
            push_number(&mut data, number);
            let expected = format!("{number:.1}");
            assert_eq!(data, if expected == "-0.0" { "0.0" } else { &expected });
        }
    }
}
