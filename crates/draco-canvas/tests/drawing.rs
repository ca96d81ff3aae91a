//! What ends up in the PNG and the SVG.

use draco_canvas::{Canvas, Colour, MAX_SHAPES, NegativeSize, Picture, Shape, Size, Spelling};
use image::RgbImage;
use proptest::prelude::*;

const BLACK: Colour = Colour::from_rgb(0);
const RED: Colour = Colour::from_rgb(0xF44000);
const MIN: i32 = i32::MIN;
const MAX: i32 = i32::MAX;

type Drawn = Result<Shape, NegativeSize>;

fn text(x: i32, y: i32, text: &str) -> Drawn {
    Ok(Shape::text(x, y, BLACK, text.into()))
}

fn picture(shapes: impl IntoIterator<Item = Drawn>) -> Picture {
    let mut picture = Picture::new();
    for shape in shapes {
        picture.push(shape.unwrap()).unwrap();
    }
    picture
}

fn fixed(width: u32, height: u32) -> Canvas {
    let mut canvas = Canvas::default();
    canvas.size = Size::new(width, height).ok();
    canvas
}

fn pixels(picture: &Picture, canvas: &Canvas) -> RgbImage {
    image::load_from_memory(&picture.to_png(canvas)).unwrap().into_rgb8()
}

/// Black shapes on a small canvas, a row to a word: `#` is solid, `+` partly covered, `.` bare.
fn sketch(width: u32, height: u32, shape: Drawn) -> String {
    let image = pixels(&picture([shape]), &fixed(width, height));
    let symbol = |pixel: &image::Rgb<u8>| match pixel[0] {
        0 => '#',
        255 => '.',
        _ => '+',
    };
    image.rows().map(|row| row.map(symbol).collect()).collect::<Vec<String>>().join(" ")
}

fn grown(shape: Drawn) -> (u32, u32) {
    let size = picture([shape]).size(&Canvas::default());
    (size.width(), size.height())
}

#[test]
fn colours_are_read_in_every_spelling() {
    let read = |text| Colour::parse(text).map(|(colour, spelling)| (colour.to_string(), spelling));
    assert_eq!(read("#f44000"), Some(("#F44000".into(), Spelling::Proper)));
    assert_eq!(read("#1aF"), Some(("#11AAFF".into(), Spelling::Proper)));
    assert_eq!(read("#FFFF"), Some(("#00FFFF".into(), Spelling::Tolerated)));
    assert_eq!(read("#12345"), Some(("#012345".into(), Spelling::Tolerated)));
    for wrong in ["", "#", "#12", "#1234567", "FFFFFF", "#+12345", "#GGG", "#ñña", " #FFF", "red"]
    {
        assert_eq!(read(wrong), None, "{wrong}");
    }
}

#[test]
fn sizes_may_be_zero_but_not_negative() {
    let makers: [fn(i32) -> Drawn; 6] = [
        |size| Shape::point(1, 1, BLACK, size),
        |size| Shape::oval(1, 1, BLACK, 3, size),
        |size| Shape::oval(1, 1, BLACK, size, 3),
        |size| Shape::rectangle(0, 0, BLACK, size, 3),
        |size| Shape::rectangle(0, 0, BLACK, 3, size),
        |size| Shape::line(0, 0, 2, 2, BLACK, size),
    ];
    for make in makers {
        assert_eq!(sketch(3, 3, make(0)), "... ... ...");
        assert_eq!(make(-7).unwrap_err().size(), -7);
    }
}

#[test]
fn small_shapes_fall_on_exact_pixels() {
    assert_eq!(sketch(3, 3, Shape::point(1, 1, BLACK, 1)), "... .#. ...");
    assert_eq!(sketch(3, 3, Shape::oval(0, 2, BLACK, 1, 1)), "... ... #..");
    assert_eq!(sketch(5, 5, Shape::point(2, 2, BLACK, 3)), "..... .+++. .+#+. .+++. .....");
    assert_eq!(sketch(4, 4, Shape::point(2, 2, BLACK, 2)), ".... .++. .++. ....");
    assert_eq!(sketch(4, 3, Shape::rectangle(1, -1, BLACK, 2, 3)), ".##. .##. ....");
}

#[test]
fn straight_lines_are_crisp_and_cover_both_ends() {
    assert_eq!(sketch(5, 3, Shape::line(3, 1, 1, 1, BLACK, 1)), "..... .###. .....");
    assert_eq!(sketch(3, 4, Shape::line(1, 1, 1, 2, BLACK, 1)), "... .#. .#. ...");
    assert_eq!(sketch(4, 4, Shape::line(1, 2, 2, 2, BLACK, 2)), ".... .##. .##. ....");
    assert_eq!(sketch(5, 2, Shape::line(2, 0, 2, 0, BLACK, 1)), "..#.. .....");
    assert_eq!(sketch(5, 3, Shape::line(2, 0, 2, 1, BLACK, 3)), ".###. .###. .....");
}

#[test]
fn shapes_at_the_ends_of_the_integers_cross_the_canvas_where_they_should() {
    assert_eq!(sketch(3, 3, Shape::line(MIN, 1, MAX, 1, BLACK, 1)), "... ### ...");
    assert_eq!(sketch(3, 2, Shape::rectangle(2 - MAX, 1, BLACK, MAX, MAX)), "... ##.");
    assert_eq!(sketch(2, 2, Shape::point(0, 0, BLACK, MAX)), "## ##");
    assert_eq!(sketch(2, 2, Shape::point(MAX, MIN, BLACK, MAX)), ".. ..");
    assert_eq!(sketch(2, 2, Shape::line(MIN, MAX, MAX, MIN, BLACK, MAX)), "## ##");
    assert_eq!(
        sketch(9, 9, Shape::line(MIN, MIN, MAX, MAX, BLACK, 3)),
        sketch(9, 9, Shape::line(-20, -20, 20, 20, BLACK, 3))
    );
    let rim = sketch(4, 4, Shape::point(2, 1_000_000_002, BLACK, 2_000_000_000));
    assert_eq!(rim, ".... .... #### ####");
}

#[test]
fn the_canvas_grows_by_hundreds() {
    assert_eq!(grown(Shape::rectangle(0, 0, RED, 500, 500)), (500, 500));
    assert_eq!(grown(Shape::rectangle(100, 500, RED, 150, 200)), (500, 700));
    assert_eq!(grown(Shape::point(250, 250, RED, 500)), (500, 500));
    assert_eq!(grown(Shape::point(500, 499, RED, 1)), (600, 500));
    assert_eq!(grown(Shape::line(0, 0, 500, 500, RED, 80)), (500, 500));
    assert_eq!(grown(Shape::line(0, 501, 0, 0, RED, 1)), (500, 600));
    assert_eq!(grown(Shape::point(900, 900, RED, 0)), (500, 500));
    assert_eq!(grown(Shape::rectangle(MAX, 3950, RED, MAX, 1)), (4096, 4000));
    assert_eq!(grown(text(100, 500, "Hola mundo")), (500, 600));
    assert_eq!(grown(text(450, 480, "Hola mundo\n")), (600, 500));
    assert_eq!(grown(text(450, 480, "Hola\nmundo")), (500, 600));
}

#[test]
fn a_canvas_may_have_a_fixed_size_and_another_background() {
    let mut canvas = fixed(30, 20);
    canvas.background = RED;
    let image = pixels(&picture([Shape::point(900, 900, BLACK, 9)]), &canvas);
    assert_eq!(image.dimensions(), (30, 20));
    assert!(image.pixels().all(|pixel| pixel.0 == [0xF4, 0x40, 0]));
    assert!(Size::new(0, 1).is_err() && Size::new(1, 4097).is_err());
}

#[test]
fn a_picture_knows_when_it_cannot_be_seen() {
    let (white, nothing) = (Shape::point(5, 5, Colour::WHITE, 3), Shape::point(5, 5, RED, 0));
    assert!(picture([white.clone(), nothing]).is_invisible_on(Colour::WHITE));
    assert!(!picture([white.clone()]).is_invisible_on(BLACK));
    assert!(!picture([white, text(0, 0, "a")]).is_invisible_on(Colour::WHITE));
    assert!(!Picture::new().is_invisible_on(Colour::WHITE));
}

#[test]
fn a_picture_counts_its_memory_and_has_a_limit() {
    let dot = Shape::point(0, 0, RED, 1).unwrap();
    let mut full = picture(std::iter::repeat_n(Ok(dot.clone()), MAX_SHAPES));
    assert!(full.push(dot).is_err());
    assert_eq!((full.len(), full.bytes()), (MAX_SHAPES, 24 * MAX_SHAPES));
    assert!(picture([text(0, 0, &"a".repeat(1000))]).bytes() > 1000);
}

#[test]
fn later_shapes_cover_earlier_ones() {
    let canvas = fixed(20, 20);
    let (disc, bar) = (Shape::point(10, 10, RED, 15), Shape::rectangle(0, 8, BLACK, 20, 4));
    let image = pixels(&picture([disc.clone(), bar.clone(), disc.clone()]), &canvas);
    assert_eq!((image[(10, 10)].0, image[(0, 10)].0), ([0xF4, 0x40, 0], [0, 0, 0]));

    let blank = Picture::new().to_png(&canvas);
    for eraser in [Shape::point(10, 10, Colour::WHITE, 15), Shape::point(0, 0, Colour::WHITE, 99)] {
        assert_eq!(picture([disc.clone(), eraser]).to_png(&canvas), blank);
    }
    let repeated = picture(std::iter::repeat_n([disc, bar], 1000).flatten());
    assert_eq!(repeated.to_svg(&canvas).matches("fill=").count(), 3);
}

#[test]
fn text_hangs_from_its_corner_with_accents_and_lines() {
    let inked = |content| {
        let image = pixels(&picture([text(10, 20, content)]), &fixed(80, 80));
        let ink = || image.enumerate_pixels().filter(|(.., pixel)| pixel[0] < 200);
        let span = |all: Vec<u32>| *all.iter().min().unwrap()..=*all.iter().max().unwrap();
        (span(ink().map(|(x, ..)| x).collect()), span(ink().map(|(_, y, _)| y).collect()))
    };
    assert_eq!(inked("H"), (11..=18, 23..=32));
    assert_eq!(inked("Ñg").1, 20..=35);
    assert_eq!(inked("H\r\nH"), (11..=18, 23..=48));
    assert_eq!(inked("漢"), inked("字"), "a character that the font lacks is a box");
}

#[test]
fn only_the_visible_part_of_a_huge_text_is_drawn() {
    let canvas = fixed(100, 100);
    for unit in ["a", "a\n"] {
        let [short, huge] = [200, 1_000_000].map(|n| picture([text(-50, -50, &unit.repeat(n))]));
        assert_eq!(huge.to_png(&canvas), short.to_png(&canvas));
        assert_eq!(huge.to_svg(&canvas), short.to_svg(&canvas));
    }
}

fn sampler() -> Picture {
    picture([
        Shape::rectangle(10, 20, RED, 30, 40),
        Shape::point(100, 100, Colour::from_rgb(0x0000FF), 51),
        Shape::oval(300, 100, Colour::from_rgb(0x00FF00), 100, 40),
        Shape::point(7, 300, BLACK, 1),
        Shape::point(17, 300, BLACK, 6),
        Shape::line(100, 400, 200, 400, BLACK, 10),
        Shape::line(MIN, MIN + 200, MAX - 200, MAX, RED, 3),
        Shape::point(250, 1_000_000_480, RED, 2_000_000_000),
        text(200, 300, "¡Ñandú!  <b>&\"</b>\n\tdos\0"),
    ])
}

#[test]
fn svg_keeps_text_as_text_and_cuts_huge_shapes() {
    insta::assert_snapshot!(sampler().to_svg(&fixed(500, 500)));
}

#[test]
fn the_png_is_the_same_on_every_machine() {
    insta::assert_binary_snapshot!(".png", sampler().to_png(&fixed(500, 500)));
}

fn any_integer() -> impl Strategy<Value = i32> {
    prop_oneof![-40..80, -40..80, any::<i32>(), Just(MIN), Just(MAX)]
}

proptest! {
    #![proptest_config(ProptestConfig { failure_persistence: None, ..ProptestConfig::default() })]

    /// Whatever its size, an oval whose rim passes through the canvas is solid inside and absent
    /// outside.
    #[test]
    fn an_oval_matches_its_equation(bits in 3..30, angle in 0.0..6.3_f64, squash in 1..3) {
        let (across, down) = (f64::from(1 << bits), f64::from((1 << bits) / squash));
        let (x, y) = ((16.0 - across * angle.cos()).round(), (16.0 - down * angle.sin()).round());
        let oval = Shape::oval(x as i32, y as i32, BLACK, 2 * across as i32, 2 * down as i32);
        for (column, row, pixel) in pixels(&picture([oval]), &fixed(32, 32)).enumerate_pixels() {
            let (right, below) = (f64::from(column) + 0.5 - x, f64::from(row) + 0.5 - y);
            let outside = ((right / across).hypot(below / down) - 1.0) * down;
            let shade = if outside < 0.0 { 0 } else { 255 };
            prop_assert!(outside.abs() < 1.0 || pixel[0] == shade);
        }
    }

    #[test]
    fn any_numbers_give_a_picture([a, b, c, d, size] in [(); 5].map(|()| any_integer())) {
        let shapes = [
            Shape::line(a, b, c, d, RED, size),
            Shape::oval(a, b, RED, c, d),
            Shape::rectangle(a, b, RED, c, d),
            text(a, b, "año\n2"),
        ];
        for shape in shapes.into_iter().filter(Result::is_ok) {
            let (picture, canvas) = (picture([shape]), fixed(40, 30));
            prop_assert_eq!(pixels(&picture, &canvas).dimensions(), (40, 30));
            prop_assert!(!picture.to_svg(&canvas).contains("NaN"));
            prop_assert!(picture.size(&Canvas::default()).width() >= 500);
        }
    }
}
