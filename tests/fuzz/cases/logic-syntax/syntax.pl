param(n, 2). cell(1..3). /* all sorts of syntax */
0.3::a(X); 0.2::b(X) :- cell(X), X =\= 2, \+ c(X).
t(_)::c(1). 1/4::e(1, 2). 0.5::e(2, 3).
p(X, Y) :- e(X, Y).
p(X, Z) :- e(X, Y), p(Y, Z).
l(N) :- findall(X, a(X), L), length(L, N), member('q r', [0'a, "s", 1.5e1, 'q r' | []]).
s(V) :- between(1, 2, I), V is max(I * 2, -I) mod 3 + 0x1F // 2, f(V) =.. [_ | _].
metric(m, V) :- l(V).
prefer(a(1), 2). evidence(p(1, 3), false). query(l(_)). query(s(_)).
