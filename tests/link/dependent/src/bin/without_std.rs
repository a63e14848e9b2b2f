#![no_std]
#![no_main]

use zpx::bounds;

#[link(name = "c")]
unsafe extern "C" {
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    abort()
}

/// A hosted target's prebuilt `core` names it, even in a program that never unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    let mut tables = [0; bounds::ring_bytes::<u32>(3)];
    let (ring, mut out) = (zpx::Ring::<u32>::init(7, 3, &mut tables).unwrap(), [0; 3]);
    ring.mul(&mut out, &[1, 2], &[1, 2], &mut [0; bounds::mul_scratch::<u32>(2, 2)]).unwrap();
    i32::from(out != [1, 4, 4])
}
