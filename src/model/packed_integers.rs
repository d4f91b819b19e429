//! A long list of numbers that takes little room where they rise evenly, as lines, keys and offsets mostly do.

const CHUNK: usize = 256;

/// Each number is kept as its distance from a straight line, in as few bytes as the chunk needs.
struct Chunk {
    base: i64,
    slope: i64,
    /// Where its distances start.
    start: usize,
    width: usize,
}

#[derive(Default)]
pub struct PackedIntegers {
    chunks: Vec<Chunk>,
    distances: Vec<u8>,
    last: Vec<i64>,
}

impl PackedIntegers {
    #[inline]
    pub fn push(&mut self, number: i64) {
        self.last.push(number);
        if self.last.len() == CHUNK {
            self.pack();
        }
    }

    fn pack(&mut self) {
        let slope = self.last[CHUNK - 1].wrapping_sub(self.last[0]) / (CHUNK as i64 - 1);
        (0..).zip(&mut self.last).for_each(|(at, number)| *number = number.wrapping_sub(slope.wrapping_mul(at)));
        let (base, highest) =
            self.last.iter().fold((i64::MAX, i64::MIN), |(low, high), &number| (low.min(number), high.max(number)));
        let width = (u64::BITS - highest.abs_diff(base).leading_zeros()).div_ceil(u8::BITS) as usize;
        self.chunks.push(Chunk { base, slope, start: self.distances.len(), width });
        self.distances
            .extend(self.last.drain(..).flat_map(|number| number.abs_diff(base).to_le_bytes().into_iter().take(width)));
    }

    pub fn len(&self) -> usize {
        self.chunks.len() * CHUNK + self.last.len()
    }

    #[inline]
    pub fn get(&self, at: usize) -> i64 {
        let Some(&Chunk { base, slope, start, width }) = self.chunks.get(at / CHUNK) else {
            return self.last[at % CHUNK];
        };
        let bytes = &self.distances[start + at % CHUNK * width..][..width];
        let distance = bytes.iter().rev().fold(0, |distance: i64, &byte| distance << 8 | i64::from(byte));
        base.wrapping_add(distance).wrapping_add(slope.wrapping_mul((at % CHUNK) as i64))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    proptest! {
        #![proptest_config(Config { cases: 100, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        #[test]
        fn every_number_comes_back(noise in prop::collection::vec(any::<i64>(), 0..800), shift in 0..64_u32, slope in -9..9_i64) {
            let wanted = Vec::from_iter(noise.iter().zip(0..).map(|(noise, at)| (noise >> shift).wrapping_add(slope * at)));
            let mut numbers = PackedIntegers::default();
            wanted.iter().for_each(|&number| numbers.push(number));
            prop_assert_eq!(Vec::from_iter((0..numbers.len()).map(|at| numbers.get(at))), wanted);
        }
    }
}
