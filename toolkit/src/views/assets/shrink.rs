//! Makes a picture smaller with no aliasing. The back ends look at only four pixels for each that
//! they draw, which turns fine patterns into moiré.

/// The pixels that make up one of the result, along one axis: the first of them, and each one's share.
fn shares(from: u32, to: u32, place: u32) -> (usize, Vec<f32>) {
    let step = f64::from(from) / f64::from(to);
    let (middle, reach) = ((f64::from(place) + 0.5) * step, step.max(1.0));
    let first = (middle - reach).round().max(0.0) as u32;
    let end = ((middle + reach).round() as u32).min(from);
    // A tent, since a box lets stripes through when the step is not whole.
    let weight = |pixel: u32| (1.0 - (f64::from(pixel) + 0.5 - middle).abs() / reach).max(0.0);
    let total: f64 = (first..end).map(weight).sum();
    (first as usize, (first..end).map(|pixel| (weight(pixel) / total) as f32).collect())
}

/// Takes and gives rows of RGBA. Colours count by their alpha, so that what is clear leaves no fringe.
pub(in crate::views) fn shrink(pixels: &[u8], from: (u32, u32), to: (u32, u32)) -> Vec<u8> {
    if from == to {
        return pixels.to_vec();
    }
    let columns = Vec::from_iter((0..to.0).map(|x| shares(from.0, to.0, x)));
    let (pixels, width) = (pixels.as_chunks::<4>().0, from.0 as usize);
    let mut result = Vec::with_capacity(to.0 as usize * to.1 as usize * 4);
    let mut line = vec![[0.0_f32; 4]; width];
    for y in 0..to.1 {
        let (first, rows) = shares(from.1, to.1, y);
        line.fill([0.0; 4]);
        for (row, share) in pixels[first * width..].chunks_exact(width).zip(rows) {
            for (sum, &[red, green, blue, alpha]) in line.iter_mut().zip(row) {
                add(sum, [red.into(), green.into(), blue.into(), 1.0], share * f32::from(alpha));
            }
        }
        for (first, shares) in &columns {
            let mut sum = [0.0; 4];
            line[*first..].iter().zip(shares).for_each(|(pixel, share)| add(&mut sum, *pixel, *share));
            let [red, green, blue, alpha] = sum;
            let color = |part: f32| (part / alpha.max(f32::MIN_POSITIVE) + 0.5) as u8;
            result.extend([color(red), color(green), color(blue), (alpha + 0.5) as u8]);
        }
    }
    result
}

fn add(sum: &mut [f32; 4], [red, green, blue, alpha]: [f32; 4], share: f32) {
    *sum = [sum[0] + red * share, sum[1] + green * share, sum[2] + blue * share, sum[3] + alpha * share];
}
