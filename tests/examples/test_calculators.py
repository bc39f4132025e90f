"""The calculator, repl and firmware examples."""
from harness import example, run, succeed

calculator = example("calculator")
least = "(-9223372036854775807 - 1)"
for expression, value in [("2 + 3 * 4", 14), ("-2 * -(1 - 4) % 4", -2), ("8 / 2 / 2", 2), (f"{least} % -1", 0),
                          ("-3037000500 * 3037000499", -9223372033963249500)]:
    assert succeed(calculator, expression) == f"{value}\n", expression
for expression, message in [("1 + 6 / (2 - 2)", "1:5: division by zero"), (f"{least} / -1", "1:1: overflow"),
                            (f"-{least}", "overflow"), ("4294967296 * 4294967296", "overflow"),
                            ("9223372036854775807 + 1", "overflow"), ("9223372036854775808", "overflow"),
                            ("1 +", "found end of input"), ("1 $", "1:3: unexpected character")]:
    done = run(calculator, expression)
    assert done.returncode == 1 and message in done.stderr, (expression, done.stderr)

done = run(calculator, stdin="\ufeff1+1\r\n\r\n2*\r\n3")
assert (done.returncode, done.stdout) == (1, "2\n3\n") and "stdin:3:3: expected" in done.stderr, done
done = run(calculator, stdin="1\n2\n".encode("utf-16"))
assert done.returncode == 1 and done.stderr.count("stdin:") == 1 and "UTF-16" in done.stderr, done

done = run(example("repl"), stdin="x = (1 +\n\n 2) * 2\r\nx = x / 0\r) 1\ny\nx + _\n(1")
assert (done.returncode, done.stdout) == (1, "6\n12\n"), done
for message in ["> . . > ", "4:5: division by zero", '5:1: expected', "6:1: no such variable", "8:3: expected"]:
    assert message in done.stderr, (message, done.stderr)

assert succeed(example("firmware"), "0x10 * (3 - 1)") == "32\n"
assert "nested too deeply" in run(example("firmware"), "(" * 40).stderr
