% Perfect maze: one route between any two cells.

param(size, 12).
% Above 0.5, corridors tend to run from side to side.
param(sideways, 0.5).

% Cells are numbered row by row.
cell(1..Last) :- param(size, N), Last is N*N.

across(A, B) :-
    param(size, N), cell(A),
    A mod N =\= 0, B is A + 1.
down(A, B) :-
    param(size, N), cell(A),
    B is A + N, B =< N*N.

P::open(A, B) :- param(sideways, P), across(A, B).
1-P::open(A, B) :- param(sideways, P), down(A, B).

door(A, B) :- open(A, B) ; open(B, A).

reached(1).
reached(B) :- reached(A), door(A, B).

% No cell is cut off, and no passages form a loop.
evidence(reached(C)) :- cell(C).
evidence(\+ has_loop(open)).

query(open(_, _)).
