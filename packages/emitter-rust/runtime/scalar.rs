//! Numbers and enums, as the formats see them.

use super::{ErrorCode, MapKey, PacketError, Result, Step, out_of_range};

/// An integer or a float, which the binary layouts store as its bit pattern.
pub trait Number: Copy {
    const IS_FLOAT: bool = false;

    /// The bit pattern at the type's own width. Every NaN gives the same one.
    fn to_wire(self) -> u64;
    fn from_wire(bits: u64) -> Self;
}

/// An integer of an exact width.
pub trait Integer: Number + MapKey + Into<i128> + TryFrom<i64> + TryFrom<i128> {
    const MIN: Self;
    const MAX: Self;
    /// Whether JSON carries it as a decimal string.
    const QUOTED: bool = size_of::<Self>() == 8;

    #[inline]
    fn narrow<Wide: Copy + Into<i128>>(value: Wide) -> Result<Self>
    where
        Self: TryFrom<Wide>,
    {
        Self::try_from(value).map_err(|_| out_of_range(value.into(), Self::MIN.into(), Self::MAX.into()))
    }
}

macro_rules! integers {
    ($($integer:ty: $unsigned:ty),*) => {$(
        impl Number for $integer {
            #[inline]
            fn to_wire(self) -> u64 {
                self as $unsigned as u64
            }

            #[inline]
            fn from_wire(bits: u64) -> Self {
                bits as Self
            }
        }

        impl Integer for $integer {
            const MIN: Self = Self::MIN;
            const MAX: Self = Self::MAX;
        }

        impl MapKey for $integer {
            fn step(&self) -> Step<'_> {
                Step::IntegerKey((*self).into())
            }
        }
    )*};
}

integers!(i8: u8, i16: u16, i32: u32, i64: u64, u8: u8, u16: u16, u32: u32, u64: u64);

impl Number for f32 {
    const IS_FLOAT: bool = true;

    #[inline]
    fn to_wire(self) -> u64 {
        u64::from(if self.is_nan() { 0x7fc0_0000 } else { self.to_bits() })
    }

    #[inline]
    fn from_wire(bits: u64) -> Self {
        Self::from_bits(bits as u32)
    }
}

impl Number for f64 {
    const IS_FLOAT: bool = true;

    #[inline]
    fn to_wire(self) -> u64 {
        if self.is_nan() { 0x7ff8_0000_0000_0000 } else { self.to_bits() }
    }

    #[inline]
    fn from_wire(bits: u64) -> Self {
        Self::from_bits(bits)
    }
}

/// An enum of the schema.
pub trait Member: Copy {
    /// The member's name and value.
    fn spelling(self) -> (&'static str, i32);
    /// The member of this name, or else the fallback.
    fn read_name(name: &str) -> Result<Self>;
    /// The member of this value, or else the fallback.
    fn read_value(value: i32) -> Result<Self>;
}

#[cold]
pub fn unknown_member(enumeration: &str, found: impl std::fmt::Debug) -> PacketError {
    let found = format!("{found:?}");
    PacketError::expected(
        ErrorCode::UnknownEnum,
        format_args!("a member of {enumeration}"),
        format_args!("{found:.80}"),
    )
}
