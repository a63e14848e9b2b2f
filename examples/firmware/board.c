#include "board.h"

extern char zpx_start[], zpx_end[], ram_start[], bss_start[], ram_end[], stack_top[];
int main(void);

enum { WRITE_TEXT = 0x04, EXIT = 0x18, FINISHED = 0x20026, FAILED = 0x20023, PAINT = 0x5A };

#ifdef __riscv
__asm__(".pushsection .start, \"ax\"\n la sp, stack_top\n j reset\n .popsection");

/* The emulator knows a request by the two instructions around the breakpoint, which must not be compressed. */
static void semihost(int operation, const void *argument) {
    __asm__ volatile("mv a0, %0\n mv a1, %1\n .balign 16\n .option push\n .option norvc\n slli x0, x0, 31\n ebreak\n srai x0, x0, 7\n .option pop"
                     : : "r"(operation), "r"(argument) : "a0", "a1", "memory");
}
#else
static void semihost(int operation, const void *argument) {
    __asm__ volatile("mov r0, %0\n mov r1, %1\n bkpt 0xAB" : : "r"(operation), "r"(argument) : "r0", "r1", "memory");
}
#endif

void print(const char *text) { semihost(WRITE_TEXT, text); }

void abort(void) {
    for (;;) semihost(EXIT, (void *)FAILED);
}

void expect(bool condition, const char *what) {
    if (!condition) print("failed: "), print(what), print("\n"), abort();
}

void report(const char *what, size_t bytes, size_t limit) {
    char digits[12] = {0}, *first = digits + 11;
    for (size_t rest = bytes; rest > 0; rest /= 10) *--first = (char)('0' + rest % 10);
    print(what), print(": "), print(first), print(" bytes\n");
    expect(bytes <= limit, what);
}

size_t stack_bytes(void) {
    const volatile char *lowest = ram_end;
    while (*lowest == PAINT) lowest++;
    return (uintptr_t)stack_top - (uintptr_t)lowest;
}

size_t static_bytes(void) { return (uintptr_t)ram_end - (uintptr_t)ram_start; }
size_t zpx_code_bytes(void) { return (uintptr_t)zpx_end - (uintptr_t)zpx_start; }

void reset(void) {
#ifdef __ARM_FP
    /* Code that is built for hard float may move any data through the floating-point unit, which starts switched off. */
    volatile uint32_t *const coprocessor_access = (uint32_t *)0xE000ED88;
    *coprocessor_access |= 0xFu << 20;
    __asm__ volatile("dsb\n isb" : : : "memory");
#endif
    for (uintptr_t address = (uintptr_t)bss_start; address < (uintptr_t)stack_top - 64; address++)
        *(volatile char *)address = address < (uintptr_t)ram_end ? 0 : PAINT;
    semihost(EXIT, (void *)(main() == 0 ? FINISHED : FAILED));
}

/* Reset, the non-maskable interrupt and hard faults. */
__attribute__((section(".vectors"), used)) static void (*const vectors[])(void) = {reset, abort, abort};
