//! Numbers and texts as they are written.

use lcdlab_engine::Bits;
use lcdlab_messages::{Message, message};

use crate::limits;

/// The most digits of a decimal, whose cost grows with their square.
const MAX_DECIMAL_DIGITS: usize = 400;

#[derive(Clone, Debug)]
pub struct Number {
    /// With 0 for each `x` and `z`.
    pub value: Bits,
    pub unknown: Bits,
    pub floating: Bits,
    pub is_signed: bool,
    pub is_sized: bool,
}

impl Number {
    pub fn one() -> Self {
        let none = Bits::zeros(32);
        Self {
            value: Bits::new(32, 1),
            unknown: none.clone(),
            floating: none,
            is_signed: true,
            is_sized: false,
        }
    }

    /// Reads `digits` in the base of a token such as `'sh`.
    pub fn based(size: Option<&str>, base: &str, digits: &str) -> Result<Self, Message> {
        let radix: u32 = match base.chars().last().map(|it| it.to_ascii_lowercase()) {
            Some('b') => 2,
            Some('o') => 8,
            Some('h') => 16,
            _ => 10,
        };
        let size = size
            .map(|size| size.replace('_', "").parse().ok().filter(|size| (1..=limits::WIDTH).contains(size)));
        let size =
            size.map(|size| size.ok_or_else(|| message!(NumberSize, most = limits::WIDTH))).transpose()?;
        let digits: Vec<char> =
            digits.chars().filter(|&it| it != '_').map(|it| it.to_ascii_lowercase()).collect();
        let is_wild = |digit: &char| "xz?".contains(*digit) && (radix != 10 || digits.len() == 1);
        if let Some(stray) = digits.iter().find(|digit| !digit.is_digit(radix) && !is_wild(digit)) {
            return Err(message!(WrongDigit, digit = *stray, radix));
        } else if digits.is_empty() {
            return Err(message!(MissingDigits, base));
        } else if digits.len()
            > if radix == 10 { MAX_DECIMAL_DIGITS } else { (limits::WIDTH / radix.ilog2()) as usize }
        {
            return Err(message!(TooManyDigits));
        }

        let (value, unknown, floating) = if radix == 10 && !is_wild(&digits[0]) {
            let value = Bits::from_digits(
                4 * digits.len() as u32,
                10,
                digits.iter().filter_map(|it| it.to_digit(10)),
            );
            (value, Bits::zeros(1), Bits::zeros(1))
        } else {
            let field =
                |of_digit: &dyn Fn(char) -> u64| packed(radix.ilog2(), digits.iter().map(|&it| of_digit(it)));
            let mask = |wild: &'static str| field(&|digit| if wild.contains(digit) { u64::MAX } else { 0 });
            (field(&|digit| digit.to_digit(radix).unwrap_or(0).into()), mask("x"), mask("z?"))
        };
        let is_signed = base.contains(['s', 'S']);
        let needed = value.significant_width() + u32::from(is_signed && radix == 10);
        let width = size.unwrap_or(needed.max(32));
        Ok(Self {
            value: value.field(0, width),
            unknown: extend_by_top_bit(&unknown, width),
            floating: extend_by_top_bit(&floating, width),
            is_signed,
            is_sized: size.is_some(),
        })
    }
}

/// A leading `x` or `z` fills the rest of a number.
pub fn extend_by_top_bit(bits: &Bits, width: u32) -> Bits {
    let mut wider = if bits.bit(bits.width() - 1) { Bits::ones(width) } else { Bits::zeros(width) };
    wider.set_field(0, bits);
    wider
}

/// Puts `digits` side by side, with the first at the top.
fn packed(digit_width: u32, digits: impl ExactSizeIterator<Item = u64> + DoubleEndedIterator) -> Bits {
    let mut bits = Bits::zeros(digit_width * digits.len().max(1) as u32);
    for (index, digit) in (0..).zip(digits.rev()) {
        bits.set_field(index * i64::from(digit_width), &Bits::new(digit_width, digit));
    }
    bits
}

pub fn unquoted(token: &str) -> &str {
    &token[1..token.len() - 1]
}

/// The bytes of a text, as a vector with the first at the top. An empty text is one zero.
pub fn text(written: &str) -> Bits {
    let (mut bytes, mut rest) = (Vec::new(), written.as_bytes());
    while let Some(&byte) = rest.split_off_first() {
        bytes.push(if byte == b'\\' { escaped(&mut rest) } else { byte });
    }
    packed(8, bytes.into_iter().map(u64::from))
}

/// Reads what follows a backslash.
fn escaped(rest: &mut &[u8]) -> u8 {
    let (radix, most_digits) = match rest.first() {
        Some(b'0'..=b'7') => (8, 3),
        _ => match rest.split_off_first() {
            Some(b'x') => (16, 2),
            Some(b'n') => return b'\n',
            Some(b't') => return b'\t',
            Some(b'r') => return b'\r',
            other => return other.copied().unwrap_or(b'\\'),
        },
    };
    let digits: Vec<u32> =
        rest.iter().take(most_digits).map_while(|&it| char::from(it).to_digit(radix)).collect();
    *rest = &rest[digits.len()..];
    Bits::from_digits(8, radix, digits).low() as u8
}

/// The characters of a vector that holds a text.
pub fn text_of(bits: &Bits) -> String {
    let bytes =
        (0..bits.width().div_ceil(8)).rev().map(|index| bits.field(8 * i64::from(index), 8).low() as u8);
    String::from_utf8_lossy(&bytes.filter(|&byte| byte != 0).collect::<Vec<_>>()).into_owned()
}
