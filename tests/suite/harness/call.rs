//! Calls any C function by name, with exactly the advertised memory: dirty, misaligned and between guards.

use std::cell::Cell;

use super::Poly;
use super::naive::Naive;

pub type Status = i32;
type Address = unsafe extern "C" fn();

macro_rules! symbols {
    ($($name:ident)*) => {
        fn symbol(name: &str, bits: usize) -> Address {
            match name {
                $(stringify!($name) => {
                    unsafe extern "C" {
                        #[link_name = concat!("zpx32_", stringify!($name))]
                        fn narrow();
                        #[link_name = concat!("zpx64_", stringify!($name))]
                        fn wide();
                    }
                    if bits == 32 { narrow } else { wide }
                })*
                _ => panic!("{name} is not in symbols.rs, which `make header` writes"),
            }
        }
    };
}
include!("symbols.rs");

/// Every argument and result of the interface is an integer or a pointer, so on a 64-bit host each is one slot.
fn invoke(name: &str, bits: usize, slots: &[usize]) -> usize {
    macro_rules! by_count {
        ($([$($slot:ident)*])*) => {
            match *slots {
                // SAFETY: the caller's slots follow the function's declaration in the header.
                $([$($slot),*] => unsafe {
                    std::mem::transmute::<Address, unsafe extern "C" fn($($slot: usize),*) -> usize>(symbol(name, bits))($($slot),*)
                },)*
                _ => panic!("{name}: no function has {} arguments", slots.len()),
            }
        };
    }
    by_count!([a] [a b] [a b c] [a b c d] [a b c d e] [a b c d e f] [a b c d e f g] [a b c d e f g h]
        [a b c d e f g h i] [a b c d e f g h i j] [a b c d e f g h i j k] [a b c d e f g h i j k l] [a b c d e f g h i j k l m]
        [a b c d e f g h i j k l m n])
}

const DIRT: u8 = 0xFB;
const GUARD: usize = 64;

/// Items of `width` bytes.
pub struct Buffer {
    bytes: Vec<u8>,
    start: usize,
    len: usize,
    width: usize,
}

impl Buffer {
    fn new(len: usize, width: usize, offset: usize) -> Self {
        let bytes = vec![DIRT; len * width + 4 * GUARD];
        let start = GUARD + bytes.as_ptr().addr().wrapping_neg() % 64 + offset * width % 64;
        Self { bytes, start, len, width }
    }

    fn holding(mut self, values: &[u64]) -> Self {
        for (bytes, value) in self.bytes[self.start..].chunks_mut(self.width).zip(values) {
            bytes.copy_from_slice(&value.to_le_bytes()[..self.width]);
        }
        self
    }

    fn address(&mut self) -> usize {
        self.bytes.as_mut_ptr().expose_provenance() + self.start
    }

    fn values(&self) -> Poly {
        let value = |bytes: &[u8]| bytes.iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte));
        self.bytes[self.start..][..self.len * self.width].chunks(self.width).map(value).collect()
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        let (before, after) = (&self.bytes[..self.start], &self.bytes[self.start + self.len * self.width..]);
        assert!(before.iter().chain(after).all(|&byte| byte == DIRT), "a write outside a buffer");
    }
}

/// A ring or a prepared object, with its memory.
pub struct Object {
    handle: usize,
    _memory: Buffer,
}

/// `zpx_pool`, for a pool that outlives the ring.
#[repr(C)]
pub struct HostPool(pub [usize; 3]);

/// `zpx_options`, whose pointers outlive the ring.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct HostOptions {
    pub size: usize,
    pub backend: zpx::Backend,
    pub pool: usize,
    pub scratch_limit: usize,
    pub interrupted: usize,
    pub context: usize,
}

pub struct Ring {
    pub naive: Naive,
    pub bits: usize,
    object: Object,
    /// Moves each buffer to another place in its cache line.
    offset: Cell<usize>,
}

/// Each constructor takes a modulus or a field.
impl Ring {
    pub fn new(naive: impl Into<Naive>, bits: usize, backend: zpx::Backend, max_len: usize) -> Self {
        Self::with_pool(naive, bits, backend, max_len, None)
    }

    pub fn with_pool(
        naive: impl Into<Naive>,
        bits: usize,
        backend: zpx::Backend,
        max_len: usize,
        pool: Option<HostPool>,
    ) -> Self {
        let (naive, pool) =
            (naive.into(), pool.as_ref().map(|pool| std::ptr::from_ref(pool).expose_provenance()));
        if naive.is_extension() {
            let options = HostOptions { backend, pool: pool.unwrap_or(0), ..HostOptions::default() };
            return Self::with_options(naive, bits, max_len, options);
        }
        let bytes = invoke("ring_bytes", bits, &[naive.modulus as usize, max_len]);
        let arguments: Vec<usize> = [max_len, backend as usize].into_iter().chain(pool).collect();
        let name = if pool.is_some() { "ring_init_with_pool" } else { "ring_init_with_backend" };
        Self::build(name, naive, bits, &arguments, bytes)
    }

    pub fn with_options(naive: impl Into<Naive>, bits: usize, max_len: usize, options: HostOptions) -> Self {
        let (naive, options) = (naive.into(), HostOptions { size: size_of::<HostOptions>(), ..options });
        let (modulus, address) = (naive.modulus as usize, (&raw const options).expose_provenance());
        if naive.is_extension() {
            let mut defining =
                Buffer::new(naive.degree + 1, bits / 8, naive.degree).holding(&naive.defining());
            let bytes = invoke("field_bytes", bits, &[modulus, defining.len, max_len, address]);
            assert!(bytes <= zpx::bounds::limited_field_bytes(options.scratch_limit));
            return Self::build(
                "field_init",
                naive,
                bits,
                &[defining.address(), defining.len, max_len, address],
                bytes,
            );
        }
        let bytes = invoke("ring_bytes_with_options", bits, &[modulus, max_len, address]);
        assert!(bytes <= zpx::bounds::limited_ring_bytes(options.scratch_limit));
        Self::build("ring_init_with_options", naive, bits, &[max_len, address], bytes)
    }

    pub fn limited(
        naive: impl Into<Naive>,
        bits: usize,
        backend: zpx::Backend,
        max_len: usize,
        scratch_limit: usize,
    ) -> Self {
        Self::with_options(
            naive,
            bits,
            max_len,
            HostOptions { backend, scratch_limit, ..HostOptions::default() },
        )
    }

    /// `arguments` are those between the modulus and the memory.
    fn build(name: &str, naive: Naive, bits: usize, arguments: &[usize], bytes: usize) -> Self {
        let (mut memory, mut handle) = (Buffer::new(bytes, 1, naive.largest as usize % 61), 0usize);
        let place = (&raw mut handle).expose_provenance();
        let slots = [&[place, naive.modulus as usize], arguments, &[memory.address(), bytes]].concat();
        assert_eq!(invoke(name, bits, &slots) as Status, 0, "{naive:?}");
        Self { naive, bits, object: Object { handle, _memory: memory }, offset: Cell::new(0) }
    }

    pub fn modulus(&self) -> u64 {
        self.naive.modulus
    }

    pub fn is_prime(&self) -> bool {
        invoke("ring_is_prime", self.bits, &[self.object.handle]) as u8 == 1
    }

    pub fn query(&self, name: &str, lengths: &[usize]) -> usize {
        invoke(name, self.bits, &[&[self.object.handle], lengths].concat())
    }

    pub fn call<'a>(&'a self, name: &'a str) -> Call<'a> {
        Call { ring: self, name, slots: vec![self.object.handle], outputs: vec![], kept: vec![] }
    }

    /// A call with one output, any inputs and scalars, and scratch for `lengths`.
    pub fn run(
        &self,
        name: &str,
        len: usize,
        inputs: &[&[u64]],
        scalars: &[u64],
        lengths: &[usize],
    ) -> Result<Poly, Status> {
        self.call(name).output(len).inputs(inputs).scalars(scalars).scratch(lengths).one()
    }

    /// Builds a `tree`, `divisor` or `multiplier`.
    pub fn prepare(&self, kind: &str, input: &[u64], more: &[usize]) -> Result<Object, Status> {
        let (lengths, name) = ([&[input.len()], more].concat(), format!("{kind}_init"));
        let mut memory = self.buffer(self.query(&format!("{kind}_bytes"), &lengths), 1);
        let mut call = self.call(&name).count().inputs(&[input]);
        call.slots.extend(more.iter().chain(&[memory.address(), memory.len]));
        Ok(Object { handle: call.scratch(&lengths).one()?[0] as usize, _memory: memory })
    }

    pub fn domain(&self, n: usize, [omega, shift]: [u64; 2]) -> Result<Object, Status> {
        let mut memory = self.buffer(self.query("domain_bytes", &[n]), 1);
        let mut call = self.call("domain_init").count().scalars(&[n as u64, omega, shift]);
        call.slots.extend([memory.address(), memory.len]);
        Ok(Object { handle: call.one()?[0] as usize, _memory: memory })
    }

    fn buffer(&self, len: usize, width: usize) -> Buffer {
        Buffer::new(len, width, self.offset.replace(self.offset.get() + 7))
    }
}

pub struct Call<'a> {
    ring: &'a Ring,
    name: &'a str,
    slots: Vec<usize>,
    outputs: Vec<Buffer>,
    /// Inputs with their values, and the scratch.
    kept: Vec<(Buffer, Option<Poly>)>,
}

impl Call<'_> {
    pub fn on(mut self, object: &Object) -> Self {
        self.slots[0] = object.handle;
        self
    }

    fn place(&mut self, values: &[u64], len: usize, width: usize) -> Buffer {
        let mut buffer = self.ring.buffer(len, width).holding(values);
        self.slots.extend([if len == 0 { 0 } else { buffer.address() }, len]);
        buffer
    }

    fn writable(mut self, values: &[u64], len: usize, width: usize) -> Self {
        let buffer = self.place(values, len, width);
        self.outputs.push(buffer);
        self
    }

    pub fn output(self, len: usize) -> Self {
        let width = self.ring.bits / 8;
        self.writable(&[], len, width)
    }

    pub fn in_place(self, data: &[u64]) -> Self {
        let width = self.ring.bits / 8;
        self.writable(data, data.len(), width)
    }

    /// A pointer to one word.
    pub fn word(self) -> Self {
        let mut call = self.output(1);
        call.slots.pop();
        call
    }

    /// An output of `size_t`.
    pub fn sizes(self, len: usize) -> Self {
        self.writable(&[], len, 8)
    }

    /// A pointer to one `bool`.
    pub fn flag(self) -> Self {
        let mut call = self.writable(&[], 1, 1);
        call.slots.pop();
        call
    }

    /// A pointer to one `size_t`.
    pub fn count(self) -> Self {
        let mut call = self.writable(&[], 1, 8);
        call.slots.pop();
        call
    }

    fn readable(mut self, values: &[u64], width: usize) -> Self {
        let buffer = self.place(values, values.len(), width);
        self.kept.push((buffer, Some(values.to_vec())));
        self
    }

    /// The same slice twice in a row is passed as the same array.
    pub fn inputs(mut self, inputs: &[&[u64]]) -> Self {
        let width = self.ring.bits / 8;
        for (index, &input) in inputs.iter().enumerate() {
            self = if index > 0 && std::ptr::eq(input, inputs[index - 1]) {
                self.again()
            } else {
                self.readable(input, width)
            };
        }
        self
    }

    /// The last array once more.
    pub fn again(mut self) -> Self {
        self.slots.extend_from_within(self.slots.len() - 2..);
        self
    }

    /// An input of 64-bit items, whatever the width.
    pub fn limbs(self, values: &[u64]) -> Self {
        self.readable(values, 8)
    }

    pub fn scalars(mut self, scalars: &[u64]) -> Self {
        self.slots.extend(scalars.iter().map(|&scalar| scalar as usize));
        self
    }

    pub fn scratch(mut self, lengths: &[usize]) -> Self {
        let buffer = self.place(&[], self.ring.query(&format!("{}_scratch", self.name), lengths), 1);
        self.kept.push((buffer, None));
        self
    }

    /// It may be made again, on the same buffers.
    pub fn all(&self) -> Result<Vec<Poly>, Status> {
        let status = invoke(self.name, self.ring.bits, &self.slots) as Status;
        for (buffer, values) in &self.kept {
            assert!(
                values.as_ref().is_none_or(|values| *values == buffer.values()),
                "{} changed an input",
                self.name
            );
        }
        if status == 0 { Ok(self.outputs()) } else { Err(status) }
    }

    /// What the outputs hold now.
    pub fn outputs(&self) -> Vec<Poly> {
        self.outputs.iter().map(Buffer::values).collect()
    }

    pub fn one(self) -> Result<Poly, Status> {
        self.all().map(|mut outputs| outputs.remove(0))
    }
}

/// The narrower width that holds the modulus and the elements.
pub fn least_bits(naive: Naive) -> usize {
    if naive.largest.max(naive.modulus) >> 32 == 0 { 32 } else { 64 }
}

/// The fastest and the portable backend, and plain AVX2 where the fastest may go beyond it.
pub fn backends() -> Vec<zpx::Backend> {
    use zpx::Backend::{Auto, Avx2, Portable};
    let has_avx2 =
        zpx::Ring::init_with_backend(2u32, 0, Avx2, &mut vec![0; zpx::Ring::bytes(2u32, 0)]).is_ok();
    if cfg!(zpx_model) {
        // The other backends are the same in that build.
        return vec![Auto];
    }
    [Auto, Portable].into_iter().chain(has_avx2.then_some(Avx2)).collect()
}
