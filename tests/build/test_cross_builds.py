"""A compiler with a sysroot of its own, which sees none of this system's headers, still finds Mp11."""
from consumers import ADD, FIND, consume, install, install_with_mp11, single_header_program, work
from harness import STRICT, in_parallel, need, run, succeed

CROSS_CXX, QEMU = need("aarch64-linux-gnu-g++"), [need("qemu-aarch64")]


def sysroot_flags():
    """Debian's cross compilers look in /usr/include too, where Boost is."""
    said = run(CROSS_CXX, "-xc++", "-E", "-v", "-").stderr
    folders = said.partition("<...> search starts here:")[2].partition("End of search list")[0].split()
    its_own = [name for name in folders if not name.startswith(("/usr/include", "/usr/local"))]
    return ["-nostdinc", *(f"-isystem{name}" for name in its_own)]


def use_the_single_header_without_boost():
    succeed(CROSS_CXX, "-std=c++20", *STRICT, *sysroot_flags(), "-static", "-xc++", "-", "-o", work / "single",
            stdin=single_header_program())
    succeed(*QEMU, work / "single")


cross = ["-DCMAKE_SYSTEM_NAME=Linux", "-DCMAKE_SYSTEM_PROCESSOR=aarch64", f"-DCMAKE_CXX_COMPILER={CROSS_CXX}",
         f"-DCMAKE_CXX_FLAGS={' '.join(sysroot_flags())}", "-DCMAKE_EXE_LINKER_FLAGS=-static"]
only_in_sysroot = ["-DCMAKE_FIND_ROOT_PATH=/usr/aarch64-linux-gnu", "-DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY"]
in_plain, in_bundled = f"-DCMAKE_PREFIX_PATH={install('plain')}", f"-DCMAKE_PREFIX_PATH={install_with_mp11()}"
in_parallel(lambda test: test(), [
    use_the_single_header_without_boost,
    lambda: consume("added", ADD, *cross, emulator=QEMU),
    lambda: consume("found", FIND, in_plain, *cross, emulator=QEMU),
    lambda: consume("found_bundled", FIND, in_bundled, *cross, *only_in_sysroot, mp11="bundle", emulator=QEMU)])
