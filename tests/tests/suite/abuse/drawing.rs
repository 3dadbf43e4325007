//! Icons, images, figures, gradients and the canvas.

use sprezza::kurbo::{Affine, Arc, Circle, Ellipse, Join, Line, Point, Rect, RoundedRect, Stroke};
use sprezza::paint::{Bitmap, Canvas};
use sprezza::peniko;
use sprezza::prelude::*;
use sprezza_tests::hostile::{self, NUMBERS, watch, window};

const RED: Color = rgb(0xFF0000);
const BOX: Rect = Rect::new(10.0, 10.0, 60.0, 50.0);

fn bitmap() -> Bitmap {
    Bitmap::from_rgba(2, 1, vec![200; 8]).unwrap()
}

#[test]
fn icons_and_images_take_any_size() {
    hostile::numbers(|n| Stack::new((Icon::new(icons::STAR).size(n), Icon::new("missing").font_size(n))));
    hostile::numbers(|n| {
        let image = |fit| Image::new(bitmap()).fit(fit).width(n).corner(n).tint(RED.with_alpha(n as f32));
        Stack::new((
            image(ImageFit::Cover),
            image(ImageFit::Contain).height(20),
            image(ImageFit::Cover).aspect_ratio(n),
        ))
    });
    assert!(
        [(0, 0), (1, 0), (8193, 1), (u32::MAX, u32::MAX)].iter().all(|(x, y)| Bitmap::from_rgba(
            *x,
            *y,
            Vec::new()
        )
        .is_err())
    );
}

#[test]
fn icons_images_and_paths_take_any_text() {
    hostile::text(|text| {
        let set = IconSet::new().with(text, icons::STAR).alias("other", text).alias(text, "other");
        let views = (Icon::new(text.to_owned()), Figure::path(text), Figure::path(VectorPath::icon(text)));
        Row::new(views).theme(Theme::default().icons(set))
    });
    for text in hostile::texts() {
        assert!(IconSource::svg(&text).is_err() && IconSource::load(&text).is_err());
        let failures = signal(0);
        let image =
            |source: ImageSource| Image::new(source).size(20).on_error(move |_| failures.update(|n| *n += 1));
        let mut ui =
            window(|| Row::new((image(text.as_str().into()), image(text.clone().into_bytes().into()))));
        ui.wait_for_jobs();
        watch(&mut ui);
        assert_eq!(failures.get(), 2);
    }
}

#[test]
fn figures_take_any_number_at_first_and_later() {
    let figures: [fn(Signal<f64>) -> Figure; 9] = [
        |n| Figure::circle().stroke(n, RED).fill(RED).fill_opacity(n),
        |n| Figure::ellipse().size(n).stroke(2, RED).dash(3, 3).stroke_opacity(n),
        |n| Figure::rectangle().corner(n).stroke(n, RED).sharp(true),
        |n| Figure::line(move || Point::new(n.get(), 0.0), move || Point::new(1.0, n.get())).dash(2, 2),
        |n| Figure::arc(n, n).fill(RED),
        |n| Figure::arc(0, 200).dash(n, n),
        |n| Figure::circle().stroke(2, RED).dash(0, 4).dash_offset(n),
        |n| Figure::path(MaterialShape::Heart).stroke(2, RED).trim(n).trim_start(0.5).trim_offset(n),
        |n| Figure::path(MaterialShape::Heart).stroke(2, RED).trim_start(n),
    ];
    for (place, figure) in figures.into_iter().enumerate() {
        let number = signal(0.7);
        let fresh = Swap::keyed(move || f64::to_bits(number.get()), move |_| figure(number));
        let mut ui = window(|| Stack::new((figure(number), fresh)));
        for n in NUMBERS {
            println!("figure {place} with {n:e}");
            number.set(n);
            watch(&mut ui);
        }
    }
}

#[test]
fn a_path_takes_any_shape_and_view_box() {
    hostile::numbers(|n| {
        let paths = [
            VectorPath::new(Circle::new((0.0, 0.0), n)),
            VectorPath::new(Line::new((0.0, 0.0), (n, n))),
            VectorPath::new(Arc::new((0.0, 0.0), (9.0, 9.0), 0.0, n, 0.0)),
            VectorPath::new(BOX).view_box(Rect::new(9.0, 9.0, n, n)),
        ];
        Stack::new(paths.map(|path| Figure::path(Keyframes::starting_at(VectorPath::new(BOX)).then(path))))
    });
    assert_eq!(VectorPath::new(Arc::new((0.0, 0.0), (9.0, 9.0), 0.0, 1e300, 0.0)), VectorPath::EMPTY);
}

#[test]
fn gradients_take_any_number_and_count_of_colours() {
    hostile::numbers(|n| {
        let colors = [Role::Primary, Role::Error];
        let gradients = [
            Gradient::linear(colors).angle(n).offsets([n, -n]),
            Gradient::linear(colors).between((n, 0.0), (1.0, n)).stop(n, RED),
            Gradient::radial(colors).center((n, n)),
            Gradient::radial(colors).radius(n),
            Gradient::sweep(colors).center((n, 0.5)).angle(n),
            Gradient::sweep(Vec::<Color>::new()),
        ];
        Row::new(gradients.map(|it| {
            Block::new().size(30).background(RED).hovered(Style::new().background(it.clone())).background(it)
        }))
    });
}

fn dashed(offset: f64, dashes: [f64; 2]) -> Stroke {
    Stroke::new(2.0).with_dashes(offset, dashes)
}

#[test]
fn a_canvas_takes_any_number() {
    let drawings: [fn(&mut Canvas<'_>, f64); 18] = [
        |canvas, n| canvas.fill(Rect::new(n, 0.0, 50.0, n), RED),
        |canvas, n| canvas.fill(RoundedRect::from_rect(BOX, n), RED.with_alpha(n as f32)),
        |canvas, n| canvas.fill(Circle::new((20.0, 20.0), n), RED),
        |canvas, n| canvas.fill(Ellipse::new((20.0, 20.0), (n, 9.0), n), RED),
        |canvas, n| canvas.fill(Arc::new((20.0, 20.0), (9.0, 9.0), 0.0, n, 0.0), RED),
        |canvas, n| canvas.stroke(Line::new((0.0, 0.0), (n, n)), &Stroke::new(n), RED),
        |canvas, n| canvas.stroke(BOX, &Stroke::new(4.0).with_join(Join::Miter).with_miter_limit(n), RED),
        |canvas, n| canvas.stroke(BOX, &dashed(0.0, [n, n]), RED),
        |canvas, n| canvas.stroke(BOX, &dashed(n, [3.0, 2.0]), RED),
        |canvas, n| {
            canvas.fill(Arc::new((20.0, 20.0), (n, 9.0), 0.0, n, 0.0), Gradient::sweep([RED, Color::BLACK]))
        },
        |canvas, n| canvas.fill(Rect::new(n, 0.0, 50.0, n), Gradient::radial([RED, Color::BLACK]).radius(n)),
        |canvas, n| canvas.stroke(BOX, &Stroke::new(n), Gradient::linear([RED, Color::BLACK]).angle(n)),
        |canvas, n| canvas.border(RoundedRect::from_rect(BOX, n), n, RED),
        |canvas, n| canvas.bitmap(&bitmap(), Rect::new(20.0, 20.0, n, n), RED),
        |canvas, n| canvas.clipped(Circle::new((n, 0.0), n), |canvas| canvas.fill(BOX, RED)),
        |canvas, n| canvas.transformed(Affine::scale(n), |canvas| canvas.stroke(BOX, &Stroke::new(2.0), RED)),
        |canvas, n| {
            canvas.fill(BOX, peniko::Gradient::new_radial((n, n), n as f32).with_stops([RED, Color::BLACK]))
        },
        |canvas, n| {
            let stops = [(n as f32, RED), (0.5, Color::BLACK)];
            canvas.fill(BOX, peniko::Gradient::new_linear((0.0, 0.0), (50.0, 0.0)).with_stops(stops));
        },
    ];
    for (place, draw) in drawings.into_iter().enumerate() {
        let number = signal(1.0);
        let mut ui = window(|| Drawing::new(move |_, canvas| draw(canvas, number.get())));
        for n in NUMBERS {
            println!("drawing {place} with {n:e}");
            number.set(n);
            watch(&mut ui);
        }
    }
}

#[test]
fn dashes_that_cannot_be_drawn_make_a_solid_line() {
    let picture =
        |stroke: Stroke| window(|| Drawing::new(move |_, canvas| canvas.stroke(BOX, &stroke, RED))).picture();
    for n in NUMBERS {
        assert_eq!(picture(dashed(0.0, [n, n])).compare(&picture(Stroke::new(2.0)), 0).count, 0, "{n:e}");
    }
}
