% Maze: every cell can be reached, at odds that you set.

param(size, 5).
param(openness, 0.5).

% Cells are numbered row by row.
cell(1..Last) :- param(size, N), Last is N*N.

beside(A, B) :-
    param(size, N), cell(A),
    A mod N =\= 0, B is A + 1.
beside(A, B) :-
    param(size, N), cell(A),
    B is A + N, B =< N*N.

% Each passage is opened by a toss of its own.
P::open(A, B) :-
    param(openness, P), beside(A, B).

door(A, B) :- open(A, B).
door(A, B) :- open(B, A).

reached(1).
reached(B) :- reached(A), door(A, B).

% Keep only the mazes with no cell cut off.
evidence(reached(C)) :- cell(C).

query(open(_, _)).
