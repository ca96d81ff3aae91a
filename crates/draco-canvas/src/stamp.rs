//! Small figures that are rasterised once and printed many times.

use tiny_skia::{FillRule, Mask, Path, Transform};

use crate::area::Area;

/// tiny-skia tells only four heights apart within a pixel, which is coarse for a letter or a small
/// dot. A stamp is therefore drawn this many times larger, and then shrunk.
const ENLARGEMENT: usize = 4;

/// How much of each pixel a figure covers, from 0 to 255.
pub(crate) struct Stamp {
    area: Area,
    coverage: Vec<u8>,
}

impl Stamp {
    /// The stamp of `path`, moved right by `shift`.
    pub(crate) fn new(path: &Path, shift: f32) -> Option<Self> {
        let bounds = path.bounds();
        let area = Area {
            left: (bounds.left() + shift).floor() as i64,
            top: bounds.top().floor() as i64,
            right: (bounds.right() + shift).ceil() as i64,
            bottom: bounds.bottom().ceil() as i64,
        };
        let (width, height) = (area.width() as usize, area.height() as usize);
        let mut large = Mask::new((width * ENLARGEMENT) as u32, (height * ENLARGEMENT) as u32)?;
        let enlarge = Transform::from_translate(shift - area.left as f32, -area.top as f32)
            .post_scale(ENLARGEMENT as f32, ENLARGEMENT as f32);
        large.fill_path(path, FillRule::Winding, true, enlarge);

        let mut sums = vec![0; width * height];
        for (y, row) in large.data().chunks(width * ENLARGEMENT).enumerate() {
            let sums = &mut sums[y / ENLARGEMENT * width..];
            for (sum, samples) in sums.iter_mut().zip(row.chunks(ENLARGEMENT)) {
                *sum += samples.iter().map(|&sample| usize::from(sample)).sum::<usize>();
            }
        }
        let coverage = sums.iter().map(|sum| (sum / ENLARGEMENT.pow(2)) as u8).collect();
        Some(Self { area, coverage })
    }

    /// Blends `ink` into the `pixels` of `canvas`, with the figure's origin at (`x`, `y`).
    pub(crate) fn print(
        &self,
        [x, y]: [i64; 2],
        ink: [u8; 4],
        pixels: &mut [[u8; 4]],
        canvas: Area,
    ) {
        let Area { left, top, .. } = self.area;
        let placed = Area::new(left + x, top + y, self.area.width(), self.area.height());
        let Some(seen) = placed.within(canvas) else { return };
        for row in seen.top..seen.bottom {
            let pixels = &mut pixels[seen.row_in(canvas, row)];
            for (pixel, &coverage) in
                pixels.iter_mut().zip(&self.coverage[seen.row_in(placed, row)])
            {
                match coverage {
                    0 => {}
                    u8::MAX => *pixel = ink,
                    _ => {
                        *pixel = std::array::from_fn(|part| blend(pixel[part], ink[part], coverage))
                    }
                }
            }
        }
    }
}

fn blend(below: u8, above: u8, coverage: u8) -> u8 {
    let [below, above, coverage] = [below, above, coverage].map(u32::from);
    ((above * coverage + below * (255 - coverage) + 127) / 255) as u8
}
