package dev.twinmark.differential.fuzz;

import java.util.List;

/**
 * A few documents that between them use every construct in each of its spellings, and on both sides of each limit. One
 * call to a subject then does the work of dozens, which matters if it takes a second to start.
 */
final class Tour {
    static final List<String> DOCUMENTS = List.of(
            "# a\n## b\n### c\n#### d\n##### e\n###### f\n\n####### g\n\n#h\n\n# i ##\n# j#\n#\n   # k\n#\tl\n",
            "a\n=\n\nb\n-\n\nc\nd\n  === \n\ne\n= =\n\n***\n___\n---\n - - -\n_ _  _ _\n\n**\n\n+++\n\nf\n***\n",
            "- a\n- b\n+ c\n* d\n\n1. e\n2. f\n1) g\n\nh\n\n0. i\n\nj\n\n123456789) k\n\n1234567890. l\n\nm\n2. n\n1. o\n",
            "- a\n\n- b\n\n  c\n+ d\n  - e\n\n    f\n+\n+ g\nh\n\n*\n  i\n*     j\n*\tk\n\n-l\n",
            "> a\nb\n>\n> > c\n>d\n\n> - e\n>\n>     f\n\n> # g\n> ```\n> h\ni\n\n   > j\n>\tk\n",
            "    a <&>\n\n     \tb\n\n```c d\n e\t\"\n\n~~~\n````\n\n ~~~~ f`\n  g\n~~~\n ~~~~\n\n```h`\n\n``\n\n```\ni  \n",
            "*a* **b** ***c*** _d_ __e__ f*g*h i_j_k * l * *m **n** o* **p* _q* *r**s* *(t)*u é*v*—_w_\n",
            "`a` `` b`c `` ` ` `  d  ` `e\nf` `\\`g `<&>` ``h` *i `*`\n",
            "[a](b) [c](<d e> 'f') [g](h(i) \"j\") [k](l (m)) [n]() [o] (p) [q](r s) [t](é%20&amp;\\*) ![u *v*](w \"x\")\n",
            "[a] [A][] [b][a] [c] [d  E] ![a] [ẞ] [[a]](f)\n\n[a]: g 'h'\n[a]: i\n[d e]:\n<j>\n\"k\"\n[ss]: l\n",
            "<http://a.example/b?c&d> <e+f:g> <h@i.example> <j:k> <l: m> http://n.example www.o.example ~~p~~\n",
            "\\* \\_ \\# \\[ \\\\ \\a \\< &amp; &copy; &ngE; &#35; &#x22; &#0; &#12345678; &nope; &lt & < > \" ' -- ...\n",
            "a  \nb\\\nc \n  d\te  f\\\n\ng  \n\nh\r\ni\rj\r\n\r\nk\0l 𝄞 é",
            "<div>\n*a*\n\n*b*\n</div>\n\n<!-- c\n\n-->\n<?d?>\n<!E>\n<![CDATA[f]]>\n<pre>\n\n*g*</pre>\n<x-y>\n*h*\n",
            "a <b c=\"d\" e='f' g=h i/> </b> <!-- j --> <?k?> <!L m> <![CDATA[*n*]]> <1> <o =p>\n<q>\n");

    private Tour() {}
}
