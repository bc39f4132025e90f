"""One wrong token in each of a thousand sentences of C and of Lua."""
import tempfile
from pathlib import Path
from statistics import mean

from harness import ROOT, compiler, in_parallel, shared, succeed
from repair_survey import Survey


def check(name):
    survey, program = Survey(shared(), name), work / name
    program.with_suffix(".cpp").write_text(survey.source)
    succeed(*compiler(f"-I{ROOT}/tests", program.with_suffix(".cpp"), "-o", program))
    faulty = survey.faulty(program)
    mended, errors = mean(done.has_value for done in faulty), mean(done.errors for done in faulty)
    print(f"{name}: {len(faulty)} are faulty, {mended:.1%} give a value, with {errors:.2f} errors each")
    assert len(faulty) > 750 and mended >= 0.98 and errors <= 1.3


with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    in_parallel(check, ["c11", "lua"])
