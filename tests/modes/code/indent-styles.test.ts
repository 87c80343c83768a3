// Each sample must come out the same when it is typed, when `=` is given it flat, and when `=` is
// given it as it is.
import { assertEquals } from "@std/assert";
import { launch } from "../../support/editor.ts";
import { check } from "../../support/marked.ts";

const SAMPLES: [name: string, code: string][] = [
  [
    "a.py",
    `match a:
    case 1:
        if b:
            f()
        else:
            g()
    case [x, y] if x:
        return 1
    case _:
        pass`,
  ],
  [
    "a.py",
    `def f():
    """Doc:
    more (
    """
    try:
        for a in b:
            if c:
                continue
    except E:
        x = a + \\
            b
        y = 1
    finally:
        d = {
            "a": 1,
        }
        return (
            a
            .b()
        )
    z = 1`,
  ],
  [
    "a.py",
    `if a:
    for b in c:
        d()
elif e:
    with a as b, \\
        c as d:
        x()`,
  ],
  [
    "a.c",
    `int f(int a,
      int b)
{
    /*
     * x
     */
    if (a)
        if (b)
            c();
        else
            d();
    else if (e)
        f();
    else
        g();
    do
        a++;
    while (a);
    switch (a) {
        case 1:
        case 2: {
            x = a +
                b;
            break;
        }
        default:
            goto out;
    }
#if A
    if (a) {
#else
    if (b) {
#endif
        c();
    }
out:
    return a ? b
        : c;
}
#define A(x) \\
    do { \\
        b(x); \\
    } while (0)
int y;`,
  ],
  [
    "a.cpp",
    `namespace a {
template <typename T>
class B : public C<T> {
public:
    B(int a)
        : a_(a),
          b_(2) {
        std::cout << a
            << b;
        auto f = [&](int x) {
            if (x)
                return 1;
            return 2;
        };
    }
private:
    std::vector<int> a_;
};
}`,
  ],
  [
    "a.tsx",
    `export function A({ a }: P) {
  if (!a) return null;
  const b = a
    .map((x) => x.y)
    .filter(Boolean);
  return (
    <div className="a">
      {/* c */}
      <Foo<Bar>
        a="1"
        b={() => {
          c();
        }}
      />
      {a && (
        <p>
          it's (so
        </p>
      )}
      {b.map((x) => (
        <li key={x}>{x}</li>
      ))}
      <>
        <br />
      </>
    </div>
  );
}
const t = \`
a {
\`;
x();`,
  ],
  [
    "a.go",
    `func f() {
	s := \`a
b:
\`
outer:
	for {
		select {
		case <-a:
			x := T{
				A: 1,
			}
			continue outer
		default:
		}
		a.
			b().
			c()
	}
}`,
  ],
  [
    "a.rs",
    `impl<T> A for B<T>
where
    T: C,
{
    fn f(&self) -> D {
        let a = b
            .c()
            .d(|x| {
                x
            })
            .e();
        match a {
            A | B => 1,
            C
            | D => {
                2
            }
            _ => 3,
        }
    }
}`,
  ],
  [
    "a.java",
    `class A {
    @Override
    public void f()
            throws E {
        a.b()
                .c();
        switch (a) {
            case 1 -> b();
            default -> {
                c();
            }
        }
    }
    enum B {
        X,
        Y
    }
}`,
  ],
  [
    "a.html",
    `<html>
  <body>
    <ul>
      <li>a
      <li>b
    </ul>
    <img
      src="a"
    >
    <p>a <b>b</b>
      c
    </p>
    <script>
      if (a) {
        b();
      }
    </script>
    <style>
      a {
        b: c;
      }
      .d {
        e: f;
      }
    </style>
    <pre>
x
</pre>
    <br>
  </body>
</html>`,
  ],
  [
    "a.sh",
    `f() {
  cat <<EOF
if a; then
EOF
  a \\
    b \\
    c
  if a &&
    b; then
    c |
      d
  fi
  case $a in
    b) c ;;
    d | e)
      f
      ;;
    *)
      g
  esac
  for a in b; do
    c # it's
  done
}`,
  ],
  [
    "a.rb",
    `class A
  def f
    a = <<EOS
def x
EOS
    b = if c
      d
    end
    e.f
      .g
      .h
    case a
    when 1
      b
    else
      c
    end
  end
end`,
  ],
  [
    "a.lua",
    `local s = [[
if a then
]]
f(function()
  a()
end)
local t = {
  a = function()
    b()
  end,
}`,
  ],
  [
    "a.css",
    `/*
 * a {
 */
@media a {
  b,
  c {
    d: e;
  }
}`,
  ],
  [
    "a.json",
    `{
  "a": [
    1,
    -2,
    {
      "b": null
    }
  ]
}`,
  ],
  [
    "a.kt",
    `fun f(a: Int?) {
    val b: Int? = a
    list.forEach { x ->
        g(x)
        h(x)
    }
    when (a) {
        1 -> b()
        else -> c()
    }
    x()
}`,
  ],
  [
    "a.php",
    `<?php
function f() {
    $a
        ->b()
        ->c();
    if ($a)
        b();
}`,
  ],
  [
    "a.cs",
    `class A
{
    [Test]
    void F()
    {
        foreach (var a in b)
        {
            c();
        }
    }
}`,
  ],
];

for (const [index, [name, code]] of SAMPLES.entries()) {
  Deno.test(`sample ${index}, ${name}`, () => {
    const { e, type, text } = launch({ open: [name] }), flat = code.replace(/^[ \t]+/gm, "");
    type(`:setlocal fo=<CR>i${flat.replaceAll("<", "<lt>").replaceAll("\n", "<CR>")}<Esc>`);
    assertEquals(text(), `${code}\n`, "typed");
    for (const start of name === "a.py" ? [code] : [code, flat]) {
      e.buffer.setText(start);
      type("gg=G");
      assertEquals(text(), `${code}\n`, "=");
    }
  });
}

const kept = (name: string, code: string) => check([[name, code, "gg=G", code]]);

Deno.test("= changes no byte of a string or a here-document", () => {
  const inside = "\n  { a\n \t \n          b\n\tc\n";
  kept("a.go", `func f() {\n\ta := \`${inside}\`\n\tc()\n}`);
  kept("a.rs", `fn f() {\n    a(r#"${inside}""#);\n    c("${inside}");\n}`);
  kept("a.cpp", `void f() {\n    a = R"x(${inside})x";\n}`);
  kept("a.java", `class A {\n    String a = """${inside}""";\n}`);
  kept("a.ts", `function f() {\n  a(\`\${b}${inside}\`);\n}`);
  kept("a.py", `def f():\n    a = """${inside}"""`);
  kept("a.sh", `f() {\n  cat <<-A <<'B'${inside}\tA${inside}B\n  a '${inside}'\n}`);
  kept(
    "a.pl",
    `sub f {\n    print <<"A";${inside}A\n=pod${inside}=cut\n    c(qq{a${inside}}});\n}`,
  );
  kept("a.php", `<p>\n    <b>\n<?php\nfunction f() {\n    $a = <<<A${inside}A;\n    c();\n}`);
});

Deno.test("a name is no keyword just because it is one elsewhere", () => {
  kept(
    "a.ts",
    "a = {\n  class: 1,\n  match(b) {\n    if (b)\n      c();\n  },\n  d: fn,\n  e,\n};",
  );
  kept("a.c", "enum a select(void)\n{\n    if (b)\n        c();\nd:\n    e();\n}");
});

Deno.test("= leaves the common styles of C alone, and mends what is none", () => {
  kept(
    "a.c",
    "int f(a)\n\tint a;\n{\n\tswitch (a) {\n\tcase 1:\n\t\tg(a,\n\t\t\tb);\n\t}\n err:\n\tg(a,\n\t  b);\n}",
  );
  kept("a.c", "int\nf ()\n{\n  if (a)\n    {\n      if (b)\n\t{\n\t  c ();\n\t}\n    }\n}");
  check([["a.c", "{\n    g(a,\n                   b);\n}", "gg=G", "{\n    g(a,\n      b);\n}"]]);
});

Deno.test("typing follows the habits of the file", () =>
  check([
    [
      "a.c",
      "{\n    ‸a;\n    switch (a) {\n    case 1:;\n    }\n}",
      "oswitch (b) {<CR>case 2:<Esc>Gkkk3dd",
      "{\n    a;\n    switch (b) {\n    case 2:\n}",
    ],
    [
      "a.c",
      "{\n  if (a)\n    {\n    ‸}\n}",
      "oif (b)<CR>{",
      "{\n  if (a)\n    {\n    }\n  if (b)\n    {\n}",
    ],
  ]));

Deno.test("typing in the middle of a file, with brackets and tags left open", () =>
  check([
    ["a.tsx", "f(\n  ‸<a>\n  </a>\n);", "o<lt>b><CR>c", "f(\n  <a>\n    <b>\n      c\n  </a>\n);"],
    [
      "a.go",
      "func f() {\n\t‸a()\n}",
      "oif b {<CR>c(<CR>d,",
      "func f() {\n\ta()\n\tif b {\n\t\tc(\n\t\t\td,\n}",
    ],
    [
      "a.c",
      "{\n    ‸a;\n}",
      ":setl fo+=r<CR>o/*<CR>b<CR>/<CR>c;",
      "{\n    a;\n    /*\n     * b\n     */\n    c;\n}",
    ],
  ]));

Deno.test("far down a long text, a line is indented as it is near the top", () => {
  const block = "function f() {\n  a(`\n}\n`);\n}\n".repeat(300);
  check([["a.ts", `${block}if (a) {\n‸b;\n}`, "==oc", `${block}if (a) {\n  b;\n  c\n}`]]);
});

Deno.test("a language's own rules are followed, even under a bundled name", () => {
  const { e, type, text } = launch({ open: ["a.c"] });
  e.languages.define("c", { extensions: ["c"], indent: { opens: /BEGIN$/ } });
  type("iBEGIN<CR>a");
  assertEquals(text(), "BEGIN\n    a\n");
});

Deno.test("Emacs's keys indent code too", () =>
  check([["a.ts", "", ":set keymap=emacs<CR>if (a) {<CR>b;<CR>}<CR>c", "if (a) {\n  b;\n}\nc"]]));
