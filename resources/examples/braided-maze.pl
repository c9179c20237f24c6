% Braided maze: loops everywhere, and no dead end.

param(size, 6).
% Lower it for long corridors, raise it for halls.
param(openness, 0.2).

% Cells are numbered row by row.
cell(1..Last) :- param(size, N), Last is N*N.

beside(A, B) :-
    param(size, N), cell(A),
    ( A mod N =\= 0, B is A + 1
    ; B is A + N, B =< N*N
    ).

P::open(A, B) :- param(openness, P), beside(A, B).

door(A, B) :- open(A, B) ; open(B, A).

reached(1).
reached(B) :- reached(A), door(A, B).

dead_end(C) :- cell(C), count(door(C, _), 1).

evidence(reached(C)) :- cell(C).
evidence(\+ dead_end(C)) :- cell(C).

query(open(_, _)).
