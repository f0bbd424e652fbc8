% Written by Interlace: a digital net in base 2 with 2^6 points in 3 dimensions.
% A matrix is a list of column integers, the first for the lowest digit of the index n.
% A column's most significant digit is the top row.
% The matrices are interlaced already (factor 2): do not interlace them again.
% Points are in natural order, not Gray-code order, from n = 0, and are not randomized.
% Use all 2^6 points: a first part of this lattice is no rule.
% Randomize by a digital shift, or not at all. The worst-case criterion counts on digits that scrambling destroys.
% Point 0 starts 0, 0, 0
% Point 1 starts 0.271240234375, 0.736572265625, 0.10205078125
% Point 2 starts 0.085205078125, 0.946533203125, 0.408447265625
% Point 3 starts 0.31494140625, 0.3076171875, 0.447998046875
% interlacing factor: 2
% body: interlaced
% alpha: 2
% criterion: "worst-case"
% weights: "j^-2"

base = 2; s = 3; ndigits = 12;
m = 6;  % x gets the lattice, one point to a row. It is a rule only as a whole, with m = 6.
if m < 6, warning('A part of a lattice is no rule: its points do not fill the cube evenly, so integrals come out wrong. Use m = 6, or export a smaller rule.'); end
C = [
    1111 349 1397 1492 1872 3394
    3017 3877 3220 595 2382 1339
    418 1673 2599 2204 626 2506
];

x = zeros(1, s, 'uint64');
for c = 1:m
    x = [x; bitxor(x, repmat(uint64(C(:, c))', size(x, 1), 1))];
end
x = double(x) / base^ndigits;

disp(x(1:min(end, 4), 1:min(end, 8)))
