//! Each operation of the AVX-512 lanes against its model, where the processor has them.

extern crate std;

use std::vec::Vec;
use std::{eprintln, vec};

use super::avx2::Avx2;
use super::{DoubleLanes, IntLanes, Lanes, LimbLanes, avx512, ifma, model};
use crate::base::word::{Unsigned, Word};

/// Seeded words, many of them next to a power of two.
fn words(seed: u64) -> Vec<u64> {
    let word = |index: u64| {
        let square = u128::from((seed << 8 | index).wrapping_mul(0x9E37_79B9_7F4A_7C15)).pow(2);
        let bits = (square >> 40) as u64;
        if bits.is_multiple_of(3) {
            1u64.unbounded_shl((bits % 65) as u32).wrapping_sub(bits >> 62)
        } else {
            bits
        }
    };
    (0..64).map(word).collect()
}

fn vectors<L: Lanes>(lanes: L, seed: u64) -> [L::Vector; 4] {
    let elements: Vec<_> = words(seed).into_iter().map(L::Element::truncate).collect();
    [0, 16, 32, 48].map(|start| lanes.load(&elements[start..]))
}

fn stored<L: Lanes>(lanes: L, results: impl IntoIterator<Item = L::Vector>) -> Vec<Vec<u64>> {
    let store = |vector| {
        let mut elements = vec![L::Element::ZERO; L::LANES];
        lanes.store(&mut elements, lanes.pin(vector));
        elements.into_iter().map(Unsigned::widen).collect()
    };
    results.into_iter().map(store).collect()
}

fn through_words<L: Lanes, W: Word>(lanes: L, seed: u64) -> Vec<Vec<u64>> {
    let from: Vec<W> = words(seed)
        .into_iter()
        .map(|word| W::truncate(word >> (64 - W::BITS.min(L::Element::BITS))))
        .collect();
    let (len, mut to) = (seed as usize % (L::LANES + 2), vec![W::ONE; 40]);
    lanes.store_words(&mut to, lanes.load_words(&from));
    lanes.store_some(&mut to[20..][..len], lanes.load_words(&from[1..]));
    [
        stored(lanes, [lanes.load_words(&from), lanes.load_some(&from[..len])]),
        vec![to.into_iter().map(W::widen).collect()],
    ]
    .concat()
}

fn integers<L: IntLanes>(lanes: L, seed: u64) -> Vec<Vec<u64>> {
    let ([a, b, c, d], sources) = (vectors(lanes, seed), words(!seed));
    let results = [
        lanes.splat_word(seed),
        lanes.permute([a, b], &core::array::from_fn(|lane| sources[lane] as u32 % (2 * L::LANES as u32))),
        lanes.slide(a, b),
        lanes.splat_run(&sources.iter().map(|&word| L::Element::truncate(word)).collect::<Vec<_>>()),
        lanes.add(a, b),
        lanes.sub(a, b),
        lanes.mul_low(a, b),
        lanes.mul_low_difference(a, b, c, d),
        lanes.reduce_once(a, b),
        lanes.where_less(a, b, c),
        lanes.sub_mod(a, b, c),
    ];
    let (from, mut to): (Vec<_>, _) = (
        sources.iter().cycle().take(256).map(|&word| L::Element::truncate(word)).collect(),
        [L::Element::ZERO; 256],
    );
    lanes.transpose(&mut to, &from, L::LANES, L::LANES);
    let transposed = vec![to.map(Unsigned::widen).to_vec()];
    // Each lane's own value is a bound that it just meets, and one less is a bound that it just fails.
    let bounds = stored(lanes, [a]).concat().into_iter().flat_map(|lane| [lane, lane.saturating_sub(1)]);
    let verdicts = vec![bounds.map(|bound| lanes.all_at_most(a, L::element(bound)).into()).collect()];
    [
        stored(lanes, results),
        transposed,
        verdicts,
        through_words::<L, u32>(lanes, seed),
        through_words::<L, u64>(lanes, seed),
    ]
    .concat()
}

fn products<L: DoubleLanes>(lanes: L, seed: u64) -> Vec<Vec<u64>> {
    let ([a, b, c, d], bits) = (vectors(lanes, seed), seed as u32 % 32);
    let (splat, x, y) = (lanes.splat_word(words(!seed)[0]), lanes.mul_double(a, b), lanes.mul_double(c, d));
    let doubles = [
        lanes.zero_double(),
        x,
        lanes.mul_double_splat(a, splat),
        lanes.mul_double_window([a, b], splat),
        lanes.mul_low_halves(x, splat),
        lanes.mul_high_halves(x, splat),
        lanes.add_double(x, y),
        lanes.sub_double(x, y),
        lanes.add_double_folding(x, y, splat),
        lanes.shift_left_double(x, bits),
    ];
    let halves = doubles.into_iter().flat_map(|double| [lanes.low(double), lanes.high(double)]);
    [
        integers(lanes, seed),
        stored(lanes, halves.chain([lanes.mul_high(a, [b, c]), lanes.shift_right(a, bits)])),
    ]
    .concat()
}

fn limbs<L: LimbLanes>(lanes: L, seed: u64) -> Vec<Vec<u64>> {
    let ([a, b, c, d], bits) = (vectors(lanes, seed), seed as u32 % 64);
    let results = [
        lanes.shift_left(a, bits),
        lanes.shift_right(a, bits),
        lanes.low_limb(a),
        lanes.add_low_limb(a, b, c),
        lanes.add_high_limb(a, b, c),
        lanes.add_where_negative(a, b, c, d),
        lanes.add_where_negative(a, b, c, lanes.splat(1 << bits)),
    ];
    [integers(lanes, seed), stored(lanes, results)].concat()
}

#[test]
fn the_processor_agrees_with_the_model() {
    let Some((real, plain)) =
        Avx2::detect().and_then(|avx2| avx512::U32x16::detect(avx2).zip(model::U32x16::detect(avx2)))
    else {
        return eprintln!("This processor has no AVX-512 to compare.");
    };
    for seed in 0..2000 {
        assert_eq!(real.run(|| products(real, seed)), products(plain, seed));
        if let Some((real, plain)) = ifma::Limbs8::detect(real).zip(model::Limbs8::detect(plain)) {
            assert_eq!(real.run(|| limbs(real, seed)), limbs(plain, seed));
            assert_eq!(real.halved().run(|| limbs(real.halved(), seed)), limbs(plain.halved(), seed));
        }
    }
}
