//! How a file stores one sample.

use half::f16;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Encoding {
    Unsigned,
    Signed,
    Float,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Number {
    pub encoding: Encoding,
    pub bytes: usize,
    pub big_endian: bool,
}

impl Number {
    /// As a decoder leaves it in memory.
    pub(super) fn native(encoding: Encoding, bytes: usize) -> Self {
        Self { encoding, bytes, big_endian: cfg!(target_endian = "big") }
    }

    pub(super) fn is_readable(self) -> bool {
        matches!(self.bytes, 2 | 4 | 8) || (self.bytes == 1 && self.encoding != Encoding::Float)
    }

    pub(super) fn is_byte(self) -> bool {
        self.bytes == 1 && self.encoding == Encoding::Unsigned
    }

    /// The value that stands for white, or for opaque, by convention.
    pub(super) fn full_scale(self) -> f32 {
        let bits = 8 * self.bytes as u32;
        match self.encoding {
            Encoding::Unsigned => (u64::MAX >> (64 - bits)) as f32,
            Encoding::Signed => (i64::MAX >> (64 - bits)) as f32,
            Encoding::Float => 1.0,
        }
    }

    /// The number at the start of `bytes`.
    pub(super) fn read(self, bytes: &[u8]) -> f32 {
        if self.is_byte() {
            return bytes[0].into();
        }
        let (bytes, append) = (bytes[..self.bytes].iter(), |bits, &byte| bits << 8 | byte as u64);
        let bits = if self.big_endian { bytes.fold(0, append) } else { bytes.rfold(0, append) };
        let unused = 64 - 8 * self.bytes;
        match (self.encoding, self.bytes) {
            (Encoding::Unsigned, _) => bits as f32,
            (Encoding::Signed, _) => ((bits << unused) as i64 >> unused) as f32,
            (Encoding::Float, 2) => f16::from_bits(bits as u16).into(),
            (Encoding::Float, 4) => f32::from_bits(bits as u32),
            (Encoding::Float, _) => f64::from_bits(bits) as f32,
        }
    }
}
