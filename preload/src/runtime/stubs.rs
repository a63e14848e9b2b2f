//! The assembly in front of every entry point.
//!
//! Until its route is known, a call may be meant for a version of the host in which the function has other arguments.
//! So nothing here changes an integer argument or the stack.

use std::arch::naked_asm;
use std::mem::offset_of;

use super::list::List;
use super::routes::{Route, Symbol};
use super::unloading::EPOCH;

/// Exports `$name`, which follows the routes of `SYMBOL`.
///
/// The hosts' own algorithms make short calls by the hundred. So on x86-64 a `$guard` may leave in r10 a number that is
/// no less than the call's size, and in eax the modulus's leading zeros. A call below the common floor then jumps
/// straight to the host. The guard runs only once there is a common function, so it may read through
/// the arguments. It may name `$offset` as `{offset}`.
macro_rules! export {
    ($name:ident $(, [$($guard:expr),+ $(; $offset:expr)?])?) => {
        #[unsafe(naked)]
        #[unsafe(no_mangle)]
        unsafe extern "C-unwind" fn $name() {
            #[cfg(target_arch = "x86_64")]
            std::arch::naked_asm!(
                "lea r11, [rip + {symbol}]",
                $(
                    "cmp qword ptr [r11], 0",
                    "je 2f",
                    $($guard,)+
                    "and eax, 63",
                    "cmp r10, qword ptr [r11 + 8 + 8 * rax]",
                    "jae 2f",
                    "jmp qword ptr [r11]",
                    "2:",
                )?
                "jmp {follow}",
                // This aligns the function's own section, and so puts it in one cache line.
                ".p2align 6",
                $($(offset = const $offset,)?)?
                symbol = sym SYMBOL,
                follow = sym $crate::runtime::stubs::follow,
            );
            #[cfg(target_arch = "aarch64")]
            std::arch::naked_asm!(
                "adrp x9, {symbol}",
                "add x9, x9, :lo12:{symbol}",
                "b {follow}",
                symbol = sym SYMBOL,
                follow = sym $crate::runtime::stubs::follow,
            );
        }
    };
}

/// Jumps along the route that holds for the return address. The symbol is in r11, or x9.
#[unsafe(naked)]
pub unsafe extern "C-unwind" fn follow() {
    macro_rules! with_layout {
        ($($line:literal),+) => {
            naked_asm!(
                $($line,)+
                routes = const offset_of!(Symbol, routes),
                next = const List::<Route>::NEXT,
                start = const offset_of!(Route, start),
                len = const offset_of!(Route, len),
                epoch = const offset_of!(Route, epoch),
                target = const offset_of!(Route, target),
                present = sym EPOCH,
                resolve = sym resolve,
            )
        };
    }
    #[cfg(target_arch = "x86_64")]
    with_layout!(
        "mov rax, [r11 + {routes}]",
        "2: test rax, rax",
        "jz {resolve}",
        "mov r10, [rsp]",
        "sub r10, [rax + {start}]",
        "cmp r10, [rax + {len}]",
        "jae 3f",
        "mov r10, [rip + {present}]",
        "cmp r10, [rax + {epoch}]",
        "ja 3f",
        "movq xmm0, rax",
        "jmp qword ptr [rax + {target}]",
        "3: mov rax, [rax + {next}]",
        "jmp 2b",
        ".p2align 6"
    );
    #[cfg(target_arch = "aarch64")]
    with_layout!(
        "ldr x10, [x9, {routes}]",
        "adrp x11, {present}",
        "ldr x11, [x11, :lo12:{present}]",
        "2: cbz x10, 4f",
        "ldr x12, [x10, {start}]",
        "sub x12, x30, x12",
        "ldr x13, [x10, {len}]",
        "cmp x12, x13",
        "b.hs 3f",
        "ldr x12, [x10, {epoch}]",
        "cmp x11, x12",
        "b.hi 3f",
        "fmov d0, x10",
        "ldr x16, [x10, {target}]",
        "br x16",
        "3: ldr x10, [x10, {next}]",
        "b 2b",
        "4: b {resolve}"
    );
}

/// Jumps where [`Symbol::resolve`] says. The symbol is in r11, or x9.
#[unsafe(naked)]
unsafe extern "C-unwind" fn resolve() {
    #[cfg(target_arch = "x86_64")]
    naked_asm!(
        ".cfi_startproc",
        // The seventh aligns the stack.
        ".irp register, rdi, rsi, rdx, rcx, r8, r9, r11",
        "push \\register",
        ".cfi_adjust_cfa_offset 8",
        ".endr",
        "mov rdi, r11",
        "mov rsi, [rsp + 7 * 8]",
        "lea rdx, [rip + {itself}]",
        "call {resolve}",
        "movq xmm0, rdx",
        ".irp register, r11, r9, r8, rcx, rdx, rsi, rdi",
        "pop \\register",
        ".cfi_adjust_cfa_offset -8",
        ".endr",
        "jmp rax",
        ".cfi_endproc",
        itself = sym resolve,
        resolve = sym Symbol::resolve,
    );
    #[cfg(target_arch = "aarch64")]
    naked_asm!(
        ".cfi_startproc",
        "stp x8, x30, [sp, -80]!",
        ".cfi_def_cfa_offset 80",
        ".cfi_offset x30, -72",
        "stp x0, x1, [sp, 16]",
        "stp x2, x3, [sp, 32]",
        "stp x4, x5, [sp, 48]",
        "stp x6, x7, [sp, 64]",
        "mov x0, x9",
        "mov x1, x30",
        "adr x2, {itself}",
        "bl {resolve}",
        "mov x16, x0",
        "fmov d0, x1",
        "ldp x0, x1, [sp, 16]",
        "ldp x2, x3, [sp, 32]",
        "ldp x4, x5, [sp, 48]",
        "ldp x6, x7, [sp, 64]",
        "ldp x8, x30, [sp], 80",
        ".cfi_def_cfa_offset 0",
        ".cfi_restore x30",
        "br x16",
        ".cfi_endproc",
        itself = sym resolve,
        resolve = sym Symbol::resolve,
    );
}
