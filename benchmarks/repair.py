"""How well and how quickly `repair` mends one wrong token in real grammars, and what correct text and noise cost it."""
from statistics import mean, median, quantiles

from measure import BUILD, COMPILERS, KEEP_MEMORY, ROOT, SHARED, build, joined_lua, output, race, table
from repair_survey import Survey
from trees import library, written

NOISE_SIZES = (10_000, 100_000, 1_000_000)  # in tokens


def correct_text() -> None:
    for compiler in COMPILERS:
        program = build(compiler, "correct_text_speed") / "correct_text_speed"
        texts = written("correct.lua", joined_lua([])), written("library.py", library())
        times = race("env", KEEP_MEMORY, program, *texts)
        pairs = {name: (row["ctlr"], row["ctlr with repair"]) for name, row in times.items()}
        table(f"{compiler}: ns per byte of a correct text", ["", "Without repair", "With it"],
              [[name, f"{plain:.3g}", f"{repaired:.3g} ({repaired / plain:.2f})"]
               for name, (plain, repaired) in pairs.items()])


def repair() -> None:
    mistakes, noise = [], []
    BUILD.mkdir(parents=True, exist_ok=True)
    for name in "c11", "lua":
        survey, program = Survey(SHARED, name), BUILD / f"repair_{name}"
        program.with_suffix(".cpp").write_text(survey.source)
        output(COMPILERS[0], "-std=c++20", "-O2", f"-I{ROOT}/include", f"-I{ROOT}/tests",
               program.with_suffix(".cpp"), "-o", program)

        faulty = survey.faulty(program)
        microseconds = [done.seconds * 1e6 for done in faulty]
        mistakes.append([name, str(len(faulty)), f"{mean(done.has_value for done in faulty):.1%}",
                         f"{mean(done.errors for done in faulty):.2f}", f"{median(microseconds):.0f}",
                         f"{quantiles(microseconds, n=100)[-1]:,.0f}"])
        runs = [survey.parse(program, [survey.noise(size)])[0] for size in NOISE_SIZES]
        noise.append([name, *(f"{done.seconds:.2f} s, {done.kilobytes / 1024:.0f} MB" for done in runs)])
    table("One wrong token in each sentence",
          ["Grammar", "Faulty", "With a value", "Errors in each", "Median, µs", "99th percentile, µs"], mistakes)
    table("Random tokens: time and peak memory", ["Grammar", *(f"{size:,}" for size in NOISE_SIZES)], noise)
