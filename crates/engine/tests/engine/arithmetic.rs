use lcdlab_engine::{Bits, Node, NodeId, Op, Operator};
use proptest::prelude::*;

use crate::random::OPERATORS;

fn bits(width: u32, value: u128) -> Bits {
    Bits::from_digits(width, 256, value.to_be_bytes().map(u32::from))
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(2000))]

    #[test]
    fn operators_agree_with_the_processors_own(
        operator in prop::sample::select(&OPERATORS[..]), width in 1..=128u32, a: u128, b: u128, shorter in 0..128u32,
    ) {
        let mask = u128::MAX >> (128 - width);
        let (a, b) = (a & mask, b >> shorter & mask);
        let count = b as u8;
        let (expected, second) = match operator {
            Operator::Add => (bits(width, a.wrapping_add(b)), bits(width, b)),
            Operator::Subtract => (bits(width, a.wrapping_sub(b)), bits(width, b)),
            Operator::Multiply => (bits(width, a.wrapping_mul(b)), bits(width, b)),
            Operator::Divide => (bits(width, a.checked_div(b).unwrap_or(mask)), bits(width, b)),
            Operator::Remainder => (bits(width, a.checked_rem(b).unwrap_or(a)), bits(width, b)),
            Operator::And => (bits(width, a & b), bits(width, b)),
            Operator::Or => (bits(width, a | b), bits(width, b)),
            Operator::Xor => (bits(width, a ^ b), bits(width, b)),
            Operator::ShiftLeft => (bits(width, a.unbounded_shl(count.into())), bits(8, b)),
            Operator::ShiftRight => (bits(width, a.unbounded_shr(count.into())), bits(8, b)),
            Operator::Equal => (bits(1, (a == b).into()), bits(width, b)),
            _ => (bits(1, (a < b).into()), bits(width, b)),
        };
        let node = Node { op: Op::Binary(operator, NodeId(0), NodeId(1)), width: expected.width() };
        prop_assert_eq!(node.apply(&[&bits(width, a), &second]), expected);
    }
}

#[test]
fn a_field_that_hangs_over_either_end_is_cut_there() {
    let mut value = Bits::new(8, 0xA5);
    assert_eq!(
        [value.field(-4, 8).low(), value.field(4, 8).low(), value.field(i64::MAX, 8).low()],
        [0x50, 0x0A, 0]
    );
    value.set_field(-2, &Bits::new(4, 0b1000));
    value.set_field(6, &Bits::new(4, 0b1101));
    assert_eq!(format!("{value:?}"), "8'h66");
}
