//! Compares what a program drew with its answer.

use std::io::Cursor;

use draco_diagnostics::{Text, text};
use draco_pipeline::MAX_CANVAS_SIDE;
use image::{ImageFormat, ImageReader, ImageResult, Limits, Rgb, RgbImage, Rgba, imageops};

/// The width of the border around each panel of a difference picture.
const BORDER: u32 = 8;
const BORDER_COLOUR: Rgb<u8> = Rgb([96, 96, 96]);
const WRONG_COLOUR: Rgb<u8> = Rgb([255, 0, 0]);

/// Two pictures that differ.
pub(crate) struct Difference {
    expected: RgbImage,
    drawn: RgbImage,
}

/// Compares two PNG files by their pixels. Fails if one is no PNG, or is larger than any canvas.
pub(crate) fn compare(expected: &[u8], drawn: &[u8]) -> ImageResult<Option<Difference>> {
    if expected == drawn {
        return Ok(None);
    }
    let (expected, drawn) = (pixels(expected)?, pixels(drawn)?);
    Ok((expected != drawn).then_some(Difference { expected, drawn }))
}

/// What is transparent counts as white paper.
fn pixels(png: &[u8]) -> ImageResult<RgbImage> {
    let mut limits = Limits::default();
    limits.max_image_width = Some(MAX_CANVAS_SIDE);
    limits.max_image_height = Some(MAX_CANVAS_SIDE);
    let mut reader = ImageReader::with_format(Cursor::new(png), ImageFormat::Png);
    reader.limits(limits);
    let image = reader.decode()?;
    if !image.has_alpha() {
        return Ok(image.into_rgb8());
    }
    let image = image.into_rgba8();
    Ok(RgbImage::from_fn(image.width(), image.height(), |x, y| {
        let Rgba([red, green, blue, alpha]) = image[(x, y)];
        faded(Rgb([red, green, blue]), alpha)
    }))
}

/// A colour laid over white.
fn faded(Rgb(colour): Rgb<u8>, opacity: u8) -> Rgb<u8> {
    Rgb(colour.map(|part| 255 - (u16::from(255 - part) * u16::from(opacity) / 255) as u8))
}

impl Difference {
    pub(crate) fn summary(&self, drew_nothing: bool) -> Text {
        let size = |image: &RgbImage| format!("{}x{}", image.width(), image.height());
        let (expected, drawn) = (size(&self.expected), size(&self.drawn));
        if drew_nothing {
            return text!("the program drew nothing", "el programa no dibujó nada");
        }
        if expected != drawn {
            return text!(
                "the picture is {drawn}, and should be {expected}",
                "el dibujo mide {drawn}, y debería medir {expected}"
            );
        }
        match self.expected.pixels().zip(self.drawn.pixels()).filter(|(a, b)| a != b).count() {
            1 => text!("the picture differs in 1 pixel", "el dibujo difiere en 1 píxel"),
            n => text!("the picture differs in {n} pixels", "el dibujo difiere en {n} píxeles"),
        }
    }

    /// Three panels: the answer, the drawing, and in red on pale grey the pixels that differ.
    pub(crate) fn to_png(&self) -> Vec<u8> {
        let Self { expected, drawn } = self;
        let (width, height) =
            (expected.width().max(drawn.width()), expected.height().max(drawn.height()));
        let marked = RgbImage::from_fn(width, height, |x, y| {
            match (expected.get_pixel_checked(x, y), drawn.get_pixel_checked(x, y)) {
                (Some(&Rgb([red, green, blue])), Some(same)) if same.0 == [red, green, blue] => {
                    faded(Rgb([red / 3 + green / 3 + blue / 3; 3]), 64)
                }
                (None, None) => BORDER_COLOUR,
                _ => WRONG_COLOUR,
            }
        });
        let mut sheet =
            RgbImage::from_pixel(3 * width + 4 * BORDER, height + 2 * BORDER, BORDER_COLOUR);
        for (index, panel) in (0..).zip([expected, drawn, &marked]) {
            let left = BORDER + index * (width + BORDER);
            imageops::replace(&mut sheet, panel, left.into(), BORDER.into());
        }
        let mut png = Cursor::new(Vec::new());
        sheet.write_to(&mut png, ImageFormat::Png).expect("writing to memory cannot fail");
        png.into_inner()
    }
}
