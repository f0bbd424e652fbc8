// Joe and Kuo's direction numbers of 2003, dimensions 2 to 1111. See NOTICE.md for the terms, and ../sobol.ts for the layout.
export default `3 1
7 1 1
b 1 3 7
d 1 1 5
j 1 3 1 1
p 1 1 3 7
11 1 3 3 9 9
1n 1 3 7 d 3
1b 1 1 5 b r
1p 1 3 5 1 f
1j 1 1 7 3 t
15 1 3 7 7 l
1v 1 1 1 9 n 11
2p 1 3 3 5 j x
2j 1 1 3 d b 7
31 1 1 7 d p 5
2v 1 3 5 b 7 b
37 1 1 1 3 d 13
3n 1 3 1 f h 1r d
5d 1 1 5 5 1 1n x
3t 1 3 3 3 p h 37
41 1 1 7 f t f 15
3z 1 3 1 7 3 n 27
6p 1 3 7 9 v t h
4d 1 1 5 d b 3 t
55 1 1 1 9 5 l 3b
4n 1 1 3 1 n d 23
6d 1 3 7 b r v 21
4r 1 1 7 7 j p 2x
5x 1 3 1 5 l 9 7
5b 1 1 1 f 5 1d 1n
71 1 3 1 1 1 x 1t
5n 1 3 5 f h j l
5v 1 1 7 b d t 3
6n 1 3 7 5 7 b 35
6v 1 1 5 b f j 1p
7x 1 1 1 1 9 r 2h 7
a9 1 1 3 7 v f 19 n
8b 1 3 3 9 p p 2z 13
8d 1 1 7 7 3 1r l 61
99 1 3 5 7 5 1j 1z 3x
9r 1 1 5 1 n h 27 r
9v 1 1 5 f 7 1r j 1h
9x 1 1 3 f 3 1d 1z 51
a1 1 3 3 f h j 1p 4p
av 1 3 3 d n 15 15 z
b1 1 1 1 3 3 1n 1l f
bt 1 3 1 3 3 3 3d 5r
cj 1 3 5 f l 1l 2f 19
cv 1 1 1 5 p x 3b 6v
dj 1 1 1 9 p 1d 1j 55
dx 1 3 5 7 n 1h 2d 39
ep 1 3 3 d b 1l 3d 15 6j
ez 1 1 3 3 j 1l 3b 29 8j
f5 1 3 3 7 3 13 b 67 dr
fh 1 3 3 5 b l n 47 bl
fn 1 3 1 b v 7 1p 29 1l
gp 1 1 3 9 7 1h b 59 47
gv 1 3 7 1 9 9 z 1p j
h5 1 1 5 9 5 1j x 2n 3b
hb 1 3 7 1 h f 17 55 af
hj 1 1 3 5 n 1n 2z n cj
hp 1 1 7 7 h j 35 21 1j
hz 1 3 1 d h 1d 2t 35 ch
id 1 3 3 9 p v t 6n dx
ir 1 1 3 9 d 3 2f 2d 1h
it 1 1 5 1 b 13 3b 9 55
j3 1 1 1 7 v 5 2p 5l 8t
jb 1 1 3 3 r 5 t 2b h
jh 1 3 5 5 j 15 h 1h l
jz 1 1 5 1 h 9 2h 53 dj
k1 1 1 7 b n j 5 5n d
kb 1 3 7 b 7 9 3j 2j 9n
l1 1 1 7 d 5 1l 2h 45 ax
l5 1 1 1 7 b p 3b 2t f
lv 1 1 1 7 j 1 39 d av
lx 1 3 3 9 j f 2v 33 8j
m7 1 3 3 9 7 1f 2x 6n 59
mb 1 1 1 1 d b 15 3 al
mp 1 3 1 1 l j 2b 5p 1z
mz 1 3 5 3 l 1p p 71 4j
nj 1 1 1 9 7 1h 15 6v 2r
nv 1 3 5 f 9 t 1j 3d cz
o1 1 3 7 1 b j 1x 59 4n
ob 1 3 5 5 1 b 39 4p c1
od 1 1 1 d 5 9 1d 4z 9d
oj 1 3 7 1 l l 3j 5h 75
ov 1 3 5 9 b j t 4v 4z
p1 1 3 3 9 d 17 1 61 1b
pb 1 1 3 9 p d 2r 6x ap
qd 1 3 1 9 9 d 1h 5f n
qh 1 3 5 9 7 15 2b 2n 39
qv 1 1 7 d 7 p f 1r a9
qz 1 3 1 b r v v j bt
r1 1 3 7 3 f 9 21 7 5r
r9 1 3 5 5 p b 37 5 c1
rd 1 1 1 b f j z 23 8d
rn 1 3 7 b l 5 l 61 43
rt 1 1 3 d h 1h 2h 6t 99
sb 1 3 1 5 j 11 5 33 2d
sp 1 1 7 3 j 7 1 59 65 ef
t7 1 1 1 f l 1f 2j 4l br 8j
tj 1 3 7 1 5 19 1h 4p 1d pv
tp 1 3 3 b b 7 z 3x 3 sf
v9 1 1 3 b 3 7 2n 65 17 ed
vj 1 3 5 7 5 1p 2b 6x 6d lf
w1 1 3 7 d t n j 4f 6b 47
wb 1 1 3 f v 19 2d 71 5l sf
xx 1 1 3 b t 7 1j 5r an ez
yf 1 1 5 d 5 1n 1f 6x 7t k5
yv 1 3 1 9 5 15 2t 63 6d 19
z7 1 3 3 b 1 1 x n 5r pr
zj 1 1 3 f v t 15 1d l jn
zx 1 3 1 f r 1p 1j 3j 9j t
109 1 3 3 d b 11 19 6l 6z 3h
10j 1 1 5 3 d r 2n 5 b1 ab
10x 1 3 1 f 1 1b 1p p 4t 7n
119 1 1 3 7 3 f r 4x e3 7r
11f 1 1 3 9 7 v 11 11 bp mp
11z 1 3 3 b b z 2h 2v cb at
12j 1 3 7 d 7 v 23 1t b3 cl
139 1 3 1 b 3 h 1l 4n 1h rh
13j 1 1 1 9 n 1f 1p 29 9l s7
13r 1 1 7 9 d d f 2f 25 t
141 1 1 3 5 v p 39 3b ap 4p
153 1 3 1 d h 19 f 19 8t kn
15x 1 1 3 9 1 5 l 27 4b 2r
16f 1 1 7 1 r 5 r 3z 57 pn
16j 1 3 5 d b x p 1l 7h r9
177 1 1 5 7 p 13 r 27 dx 51
179 1 1 7 7 1 5 3f 57 j j9
17p 1 3 5 7 n 1b 13 3z 4p 8l
187 1 3 5 7 t t 31 53 6j 6b
18j 1 1 3 7 h z 2l 23 bj 33
18v 1 3 1 5 p 1b 1f 2p 1p 63
197 1 1 3 9 7 1r l 5v 6v ox
1a1 1 3 3 7 p 19 2j 45 53 ah
1a7 1 3 3 d r 11 31 4v 5 bt
1ah 1 3 1 b h 1b 2z 11 75 gx
1bp 1 3 3 9 d 1n 19 3r b5 6b
1c1 1 1 3 b h l f 59 cj j
1cj 1 1 7 f n 1n 2l 69 2n 65
1cv 1 1 3 3 5 x 3j 6p cn 3z
1dp 1 3 3 d h 1f 3 1r 1d g5
1ef 1 3 1 b 5 9 1h x dl 43
1el 1 1 7 1 d r 29 17 23 pj
1ep 1 1 5 b b d 27 d cr 3j
1fd 1 3 1 3 l p 2z 21 ah k5
1fr 1 1 7 3 5 17 27 5x 2f m1
1fx 1 1 7 9 b 3 2f 1l cv 81
1g5 1 1 5 b 5 h z 6n 4b bf
1g9 1 1 7 1 9 l 31 53 6h n7
1gj 1 1 5 7 v 1n 21 39 37 pl
1h9 1 1 1 1 j 1p z l bx ql
1hp 1 3 3 f h r 2b t 5v cb
1hv 1 1 1 f 9 1b 2z 37 bn 9p
1ip 1 3 7 3 9 1l 1 17 3z ml
1jv 1 1 3 1 r b 1f 5p dj 5
1kj 1 1 7 9 l h 7 67 5f 2x
1kp 1 1 3 1 f 13 1n f 5t cp
1l1 1 3 5 7 f 1 x 3 ct ax 7
1lj 1 1 7 d 1 1r 37 4f 5d ez 1jv
1m3 1 3 3 b 1 l 17 1f 4d 2t rt
1m5 1 1 1 3 t 1n 33 2t 5d 5h 1d
1mv 1 3 3 d 5 h 19 3j a3 jd mx
1nn 1 3 3 b v d 3d 2r 51 r bj
1np 1 3 3 7 b v 2x 6n 7j 9j 141
1o1 1 1 1 3 h 3 3h 4r cd eb an
1ob 1 1 5 3 n v 2f 35 al 1x 17x
1ot 1 3 7 5 j 7 2t 4r 6f dh hb
1p1 1 3 3 d l 9 15 3b 3r an 191
1pb 1 1 3 b p r 2n 59 93 nr 10n
1pl 1 3 7 5 f 11 23 6t b7 j9 12j
1pt 1 1 7 b b n 1 5l 4r 3p h7
1qn 1 3 7 1 5 v 1l r 5h 2f nb
1qp 1 1 5 3 5 9 39 55 51 kn 61
1r5 1 1 3 9 1 19 l 6d 9j kr 23
1rb 1 3 1 7 j 17 r 2x 35 d7 1ib
1rf 1 1 7 f j v 1v 49 8p 2f e1
1rp 1 3 1 7 j 1r t 59 ax d1 7t
1sd 1 1 3 5 7 l 1h x 8n l7 199
1sj 1 3 7 d d 13 39 z bj k1 12b
1t1 1 1 5 7 l 1f 1r 3t 7f 9l 1h
1t5 1 3 3 9 h r 1 25 6v db uv
1tn 1 1 3 d h 7 25 2p bt qt 12v
1tp 1 1 3 f p 1h 2h h 6h en 8d
1tx 1 1 7 d n b 37 51 81 3d 5t
1u1 1 3 1 9 j 1 1d 1j 1j 7j 1d
1u9 1 3 1 7 n 1n 3j 5h 13 9t 4b
1uj 1 1 3 f f 13 f 5l 6v cz 19r
1v7 1 3 1 7 d n 27 4b 93 4x hj
1v9 1 3 5 9 5 1d 29 11 3x 6t 3l
1vj 1 1 7 5 j n t 5h 5 hf 17l
1vn 1 3 1 b p 7 1t 3t 59 35 9b
1vz 1 1 3 b 9 1j 2v 67 53 9x 1v
1wr 1 1 5 d 7 1n x p r 7 1ib
1wt 1 1 3 d 3 3 21 4z 9d j7 18r
1x5 1 3 5 9 l j 27 2j 9h k5 1k5
1xj 1 1 3 3 h z t n 93 9v 109
1y1 1 3 3 5 p d l 6j 2f op 3d
1yd 1 1 7 d 1 9 35 1h bx hn 11
1yv 1 1 5 9 r d v 71 9x kh od
1z5 1 3 5 b p f x 1d 7d bx n7
1zb 1 1 3 f r n 2z 51 6z f5 14h
1zn 1 1 3 b p 9 2n 6x c5 pp il
1zp 1 3 1 7 9 7 33 1h 5l 9x 131
209 1 3 3 1 d 17 1n 4t t o9 pz
215 1 1 7 7 3 1j 2r 2p 9f 57 1c7
21t 1 1 7 d h 3 39 6v 75 9r ih
225 1 3 7 3 p j 1r 1v ah it fb
22h 1 3 1 d n 9 1r 37 h rr lx
22n 1 3 5 3 9 r 2r 2v 1h pl 16v
22t 1 1 7 d p x 13 4f 93 d9 z7
235 1 3 1 9 9 r 9 6n 1b 6h sj
23h 1 3 3 f d 1d z 1x af l9 1
23r 1 3 1 7 h n 1r 4t ax dr 1h3
23v 1 1 1 d h 1b 3h 61 a9 29 4j
243 1 3 7 d 3 j 2r 2n b7 qh 1hl
245 1 1 1 3 f 7 19 65 3h db 1v
251 1 3 3 d 7 b 2l 6v bx 2h 1iv
25b 1 1 1 f 7 1j x 2p 75 4t 1ap
25l 1 1 7 f t r 2l 2j 4d d5 139
25r 1 1 1 b 3 z 9 3f 61 3n 5b
25t 1 3 5 9 j 5 2x 67 2d qp 1bj
263 1 1 3 d t 5 23 5x 7f bf 10b
26b 1 1 5 9 t 1j 1f 3l 39 83 b5
26h 1 1 3 f j z 37 51 9d qv k5
26p 1 3 1 1 t 11 b 2f cf 1t y5
27n 1 1 1 1 d 9 11 6n 63 e7 12z
27z 1 1 5 f f x h 2d dx d 18p
281 1 1 5 b p t 15 2h 15 md 1kj
28b 1 1 3 b r 1b l 6x 15 q9 ph
28p 1 1 3 7 1 p 17 3x 5d a9 pl
28v 1 3 5 1 3 b 21 13 e5 mz 1dp
291 1 3 7 b 9 1b j 1l 3n 87 15
29b 1 3 1 d 9 1h 2l 6x 5r 4j 1jn
29p 1 1 5 9 d 1p 7 1z e1 n7 57
29z 1 1 3 d v 1n 2n 2t bp 77 1v
2a3 1 1 7 3 t 3 29 4f 45 5r 19f
2ab 1 1 7 5 v 1h 2l x 33 97 jx
2ad 1 3 3 b 5 1b 27 3t 4x t 149
2b3 1 3 5 d f 5 29 59 4n 8r 7p
2bb 1 3 3 9 t j 1j 1z 67 rr 1gv
2bh 1 1 3 9 1 1n 9 71 83 3p wr
2bt 1 3 1 d j 5 1f 5p 2j qv a3
2cb 1 3 7 1 5 1b 1r 4r t 15 xn
2cd 1 1 3 b 9 n 19 d 8h 39 y7
2cn 1 1 1 f j 19 2h 6x 47 it hz
2ct 1 1 3 d 5 1h 21 31 4x d3 z1
2dn 1 1 5 3 f 3 j 3n 9d jx sl
2dp 1 3 7 d 3 1d 37 5j 53 oh 159
2e1 1 1 1 7 5 1p 13 59 a1 kz 10d
2e7 1 1 3 f 7 1b 1b 4z c3 9r vx
2fr 1 3 7 1 f 13 29 v 8j k3 8t
2g1 1 1 1 f h t 13 2r e3 77 113
2gb 1 3 5 3 h h 5 35 25 of 4r
2gj 1 3 1 3 n 1l 5 15 51 cn 6r
2h1 1 1 3 b b 5 19 4t e3 k1 7j
2h5 1 1 1 7 9 h 1h n 8r 81 tb
2hj 1 3 5 d n v 1t 59 41 45 18h
2hn 1 3 3 7 j n 1d 5h br 5j vd
2hp 1 1 1 7 3 15 h 3 1z md 19x
2ib 1 1 7 9 h 13 2x 3r 2v rf 5p
2in 1 1 1 7 1 5 d 9 dp nn 14n
2iv 1 1 5 5 r r 2z 2n 7j br 1ap
2j1 1 3 5 f 9 7 5 5f d1 gl 191
2j7 1 1 5 9 9 t 5 r 9f 3l 5h
2j9 1 3 3 5 h t j 53 6l b qf
2jn 1 3 7 5 d x 21 1 c5 kd fx
2jt 1 1 1 7 p v 1n 3f df f9 1b5
2k7 1 3 1 f t 15 17 21 v 49 z5
2kj 1 3 7 d n v 2b 1h 63 7x 10p
2kv 1 1 3 f t t 2p 2r 1p cj 1e5
2l9 1 1 1 5 b h 37 5h 3n fj yb
2lj 1 1 1 f v t r 1n av ah 1fh
2lp 1 3 7 5 p t 1 r 6h 31 10b
2m9 1 3 5 3 l 9 1x 2t 63 9x q9
2mf 1 3 7 1 t 9 2v 1j 1x 3z x9
2mt 1 1 5 b j v 3 5d 1l j9 137
2mx 1 3 7 7 r r 2r v cr h3 n5
2n7 1 3 7 1 v 1h 2v 1p 69 it 7l
2nj 1 1 3 5 3 z 1r 3b bp jh 165
2nl 1 3 7 7 5 5 1v b 7 d7 1cj
2oj 1 3 1 9 3 1p p 7 ct lb uf
2ov 1 1 3 3 3 1 3d 73 33 2d 11d
2p5 1 3 7 b d 1d 2p 6h cj 6d o5
2pn 1 1 7 1 l d 25 1h 7p e5 1l
2pp 1 3 3 f 9 1l d 4d 55 f7 12f
2q1 1 3 5 1 t t 2b 5d 5d 47 65
2qf 1 3 1 3 3 5 2v 2p 3h at 1bl
2qj 1 1 1 f h l 15 2b 6z jr 9b
2qp 1 3 7 b b 17 b 1t 5j lt 1cn
2qv 1 1 1 d b p r 29 21 i9 vp
2r9 1 1 5 5 9 1l 29 6n 1z 8v nb
2rp 1 3 5 d l 1d 11 4n 7 e5 ej
2sd 1 1 5 1 j 11 x 1x bd 2r 1fp
2sh 1 3 1 7 7 r 3h 1z bl rz up
2sn 1 1 5 1 h b 1z 31 45 lj at
2sr 1 1 1 f v 1p 15 2p 5d 9z wp
2sz 1 1 7 7 p 11 15 3t 1h jd 1g5
2t5 1 3 5 5 1 1d 1n 1z c5 it md
2tj 1 3 5 1 r 5 15 5d t 2d 2l
2tn 1 3 7 1 5 1r 2f 59 cz dt 187
2tx 1 1 1 f f 1r 3f 37 6d 2x br
2u7 1 1 1 d r 3 17 27 v h3 1ez
2up 1 3 7 b t 19 2t 5p z or 2r
2uz 1 1 1 b t 11 1r 11 23 1z 1dh
2v1 1 3 7 d t 1r 19 6b 2x ch 163
2v5 1 1 7 5 p l 13 1h dz n7 1h1
2vn 1 1 1 b r l l x 23 gx s3
2vz 1 1 1 7 p j 2p 2j 8t ah 8f
2w3 1 1 3 9 3 r f 6d b5 j9 ap
2wr 1 1 3 7 l 1n 2p 6t a7 ih 19f
2xb 1 1 3 1 h l 33 2x 3n hf 9x
2xp 1 3 7 5 p 19 l 25 a5 5z r1
2yb 1 1 7 3 d n 1d 6d c9 pb 1dh
2yh 1 1 5 9 f d d 4h c1 dz 1bf
2yz 1 3 3 5 h f h 2v 2l k9 11v
2zd 1 1 7 5 d 3 27 2l ah 3n t9
301 1 3 3 b n 17 2j d b9 j i1
307 1 3 1 5 9 1r 1t 4h cx ov 14t
319 1 1 3 1 3 13 2x 6d 77 5j hb
31n 1 1 7 7 b j 23 67 7v 4h 13p
31p 1 1 5 1 7 1r 1 1x cb 6n yh
31x 1 1 3 b 9 v 19 f 3z hl vz
32b 1 3 3 7 9 15 1v p cd s5 tb
32p 1 1 5 9 7 15 2b n 3 ex dz
32v 1 3 7 d h f 2z 6h ct 73 pl
32z 1 1 1 f 7 17 3h 2l 95 n 3
33b 1 3 1 d 1 1r 2f p 8l 45 9p
33h 1 1 5 3 r 1h f 61 25 iv vx
33p 1 1 5 1 1 1 29 6v 8z sd 85
34d 1 1 7 b 9 1r 2n 1p 4b gj 19
34j 1 1 7 d 5 v 2x 23 9n 5j 8f
351 1 3 1 f v 7 1t r 19 fh od
355 1 3 1 1 l h 19 9 al ib 17h
383 1 1 1 1 p b 1n 67 8r 6z 17z 30r
38p 1 1 1 b p 1p 2v 5x cv n1 rt 2p
397 1 1 5 9 l v n 1j 5r k7 if 2cn
399 1 1 5 d b 1f 2v 5h 8x c7 16n q1
3a1 1 1 5 3 1 11 2r 41 4d dr az 28h
3bl 1 3 7 d n t 1v 2h 31 hz vp qh
3cb 1 3 5 b j 1n 2r 5j db 67 155 3j
3d3 1 3 7 f r p 1b 15 8p qd 1dx xd
3dr 1 1 1 d f 1r 39 5l 9l hd hv 2y3
3dv 1 1 1 9 3 1n 1z 5 4n 2f 15v 5d
3ej 1 3 3 9 5 1b 2h 45 c7 dd cx 1l1
3f3 1 3 5 9 n f z z 8j 2d 1kb 2d1
3fb 1 3 1 5 9 r 1h 3b 6j m7 1b3 2wf
3fl 1 3 3 5 p j 21 53 d5 ph a7 175
3fv 1 3 3 5 7 t 9 1h 27 ld q1 1jr
3gl 1 1 7 5 t 19 37 b 2t qd jz 1x9
3hv 1 3 3 1 b z 1d d 6t kj f5 gr
3ix 1 3 7 f 9 1j 11 3 j 37 1jb 2kv
3j3 1 1 5 5 d 13 1 4z al dv 2b 2w7
3kd 1 3 3 9 5 j z 6d 6z q9 mr tf
3lj 1 3 5 b b 17 9 17 z f7 6n lr
3lp 1 3 3 7 1 l 19 1j p 69 1dr 1dp
3mv 1 3 1 f 3 j 29 57 2z s7 14l 185
3n7 1 1 7 5 v d j 6h 57 d1 19r 7v
3nj 1 1 1 3 r h 3j 1b 37 kh 15p ud
3p5 1 1 7 d 3 1f h 3p 35 dr w9 30v
3pd 1 1 7 5 h 11 h 2j 8x 9t 199 24b
3pn 1 1 1 3 r 5 2x 1b 37 2v 3v 7p
3rj 1 1 1 b b x 2h 1z cd h 18b 20d
3rx 1 3 7 5 d z 1d 2l 1p ih 1hd 1o9
3s1 1 1 7 1 f 1d 2t 2x 25 hr z7 28p
3sp 1 1 7 b t p 7 41 85 el 13b k1
3sv 1 3 5 d f 19 11 19 b9 23 e5 351
3t9 1 1 5 9 1 1 x 73 d cf 9n 6h
3u9 1 1 1 b f 1r b 65 1h 55 ll 79
3vd 1 1 1 3 n 1b 2n 37 h 17 u3 vl
3vn 1 3 7 7 p 9 2n 4v 4r k9 a3 32x
3vt 1 1 5 d d 1r h j 8b g1 7h 2sj
3yf 1 1 5 f l f 33 3l 15 nz s7 281
3zl 1 1 7 1 f p 2x 5 27 kf 1e9 zf
3zr 1 3 5 7 3 p 15 5t 3 8t up 2zd
40f 1 3 1 b t f 37 5h dh 2r 13p 103
40t 1 3 1 1 t 15 5 1l 97 h 14v 2wd
413 1 1 5 d 5 d 1x 4x d d9 1k3 x5
41h 1 3 5 1 p 3 2t 37 75 ot al kd
42v 1 1 5 f h j r 57 1n ex 1k9 rl
431 1 1 5 1 b 1f r 3b 5l ef xz w1
443 1 3 5 9 7 1d 2t 25 dt s9 mz 29t
45r 1 3 5 7 f 11 2v 5v 29 af 1c5 2fv
465 1 3 1 3 5 p 1h 33 cj 89 on 2gb
47h 1 1 3 9 l 1d 9 x 5j 91 10p c5
49f 1 3 1 b 7 d l 35 4r rr mb 7j
4at 1 3 5 1 v 1h 17 n 29 9t 1i7 2p1
4bb 1 1 7 9 d 1b 27 2f 71 9j 101 32b
4bh 1 3 3 d b n 2j 3t a5 k9 1jf rx
4bv 1 1 3 d n z 1t 15 23 3r n5 20n
4cp 1 3 5 3 5 t 39 7 cj dl ur 1ql
4ef 1 3 7 b 7 x 2f 2b 45 nv vj vf
4et 1 1 3 7 n l 3h 17 df 7f wt g9
4ex 1 3 7 9 r z 1j 3d 29 3x yr 253
4h1 1 3 1 1 l n 19 41 cl n3 rb 1ob
4hp 1 3 7 7 t 3 1r 5 d1 3x 12l 1u7
4k5 1 1 7 f f 17 2d 63 dh ot 17h 29l
4k9 1 1 1 9 7 v 2b r 8h 6x 7l 1vz
4lf 1 3 3 1 r 1r 2p b 4j mf 3t 1ch
4lh 1 3 5 5 r 9 19 33 b5 1h 1z if
4mt 1 1 1 d j 1 2b 5r f h1 kf 163
4nd 1 3 5 5 7 1p 2f 1j 2j 3n rx 2wn
4od 1 1 5 b f 17 35 2p 3 f7 px 239
4oj 1 3 3 3 r 3 2l 1r 3l r5 1v 1d3
4ov 1 1 7 9 r b 2n 6d z 3n 14v 2gh
4ox 1 1 3 f j 1j 5 1h 6n rr fb 2bt
4t3 1 1 7 b j b h x 9v 4v cp 267
4t9 1 3 7 d 9 z 25 45 5v v 1ab 1et
4up 1 3 5 5 f 1 25 n ar 9h 1c1 2f
4uv 1 3 7 1 1 1r 3j 57 2t kj pj 2kt
4vt 1 3 5 7 3 z 3f 49 8b cz 7x m1
4xb 1 1 7 7 t 1d 19 2j 1v ir 199 20z
4yj 1 3 1 5 t j 29 5d af 6p 1ef 1o9
4z9 1 1 1 d 5 19 2d 53 b9 hx i5 1g3
4zl 1 1 5 7 r 9 3d 1n 9x 6v 1hb 2w1
50l 1 3 3 7 v 1l 3b 5v 7f av sv a7
517 1 1 5 9 9 1f r 2l a3 g7 er 2x3
51n 1 3 1 5 1 1 2d 3v 27 53 ax lr
52p 1 1 5 b 7 1b 15 1n 2b r1 137 mz
531 1 1 3 b 3 15 1d 4z c5 c1 9z 2id
53d 1 1 7 1 j 9 f 4j cp a7 65 21b
53j 1 3 1 1 j b 2z 5t 13 3n jf 2a3
547 1 1 5 f t 11 l 25 2p cz 159 2qb
55n 1 3 7 3 9 j 1f 13 d5 fv d3 17v
563 1 1 7 d 3 1j 3b 33 81 8l 11p 1ml
56b 1 3 3 9 l n b 27 4z ap 1bn aj
57t 1 1 5 d v 1j 2f 6d 1l r5 gj 29n
58r 1 3 1 9 t 1j 2t 2d n 33 1al 2bv
5ap 1 3 3 9 p d 37 6l 1d ph 49 1jj
5b5 1 3 5 b 1 7 1r 5j 27 pz 1gv 1ql
5bp 1 3 1 5 3 1b 1r 3t 1z d5 zl 28v
5cb 1 3 5 5 9 11 11 43 9h 9l 5z 2vp
5cj 1 3 3 d r b 3d p 7z bf lp dd
5cv 1 3 3 f 5 17 31 21 2n 8p f3 1d3
5ef 1 3 3 3 r h 7 3d 6d 2p 85 tb
5g1 1 1 7 9 p 3 17 3l 7j 45 1e7 33n
5gn 1 3 3 f l p 1x 2b d7 qn qt 35h
5hb 1 3 5 3 b j j 2f 1d nd 1b3 2x
5hd 1 3 1 b t 1j 25 2l 6p nb cb 1et
5hv 1 3 3 b v 1n 1d 5p 79 il 1j5 1m9
5j9 1 3 7 f r 11 1z 4n dr bz 8x 1u3
5jl 1 1 7 f l x 1n 1h 9t 1f of 17j
5jr 1 3 3 3 t 17 z 2z al 15 y3 23d
5k7 1 1 7 b h 1 7 6d d 8d 1h7 kh
5l9 1 3 5 f 9 5 d 5x 83 6v nb 2n3
5mv 1 3 3 f h l 1j 2n 11 s7 1i1 31h
5nj 1 3 3 3 d 5 2t 63 6z ah 1jd 21v
5np 1 1 1 1 b 1r 3j 31 2x 95 wd 321
5ob 1 3 7 3 p 1d 2v 4v b3 q9 1f 1cr
5ol 1 1 5 1 f 1p 2d d 29 7h fh 2sd
5op 1 3 1 3 l l 31 5t 2h 1v k3 1ht
5ov 1 1 1 3 b 1f t 2p 7d r7 15f 17b
5pv 1 3 3 1 j f 1p 1p e3 g5 mp 1rj
5qf 1 3 7 3 v j 1v 43 5p hv yd 247
5r7 1 1 1 d 3 17 l j 41 mv qb 1v
5s3 1 3 7 1 j 1b 33 d 97 fh xr 27f
5sh 1 3 1 b 5 h 1v 3f 3l 2j 1h3 91
5sr 1 3 7 5 3 9 n 21 3b b9 y1 209
5th 1 3 3 f 3 1h 1l z dz 39 1il vx
5tx 1 3 7 7 9 19 23 3x 6x m9 1gh 2ij
5u1 1 3 3 f d b 1z 29 1 e5 15r 1ur
5xx 1 3 5 9 d 1f 2t j 81 9n wp 31n
5y1 1 3 7 1 3 p 3f 4r cv ot 21 1jv
5yn 1 3 3 7 t b 15 73 4j 8f 1d3 4v
5z9 1 1 5 1 7 p 2z 33 cb 6b 8f 2m5
5zl 1 1 3 9 5 1b 2t 2z 1r lr 4x 30r
607 1 1 1 b 9 1b 2z 6h 3f ff 1gp 10j
60j 1 1 1 f n 1 3h 35 a1 o3 12x 1vz
61b 1 1 1 1 d 17 r 3p 79 2r 8x 3x
63n 1 1 5 d l t 1b 2h 1d jj pl 9z
64x 1 3 7 9 n h 3b 9 bx 33 61 2s9
657 1 3 7 d l v 15 6f 3t m5 1df 319
65j 1 1 3 b v f j 2n 9v o9 93 k9
67l 1 1 3 7 b 1n 3j 1x 4v f1 1gh 1kz
68p 1 3 1 3 7 r x x e3 pj 99 1cr
69n 1 3 1 7 7 1r v 1 1n e9 h3 1np
69p 1 1 1 3 3 b 31 71 7p 9j 1a9 1mj
6a1 1 1 5 d n 15 7 63 av 8v 1ep 1cd
6cb 1 1 5 7 1 1f 2j 71 p ed 19j t7 1sf
6cn 1 3 7 9 n t 2j 6v 55 3r 6l 2u9 i5
6d1 1 3 3 7 5 7 13 3l al o7 xh d3 12b
6dv 1 1 1 7 9 r 3h b 5h ph a1 tb 1aj
6ed 1 1 1 3 h 1r 2x 6z 13 7x 3l nh 1i7
6en 1 3 3 3 l v 1b 65 5 if 19z 75 5gj
6ff 1 3 3 9 1 17 3h 49 bx 8d rb 17b 1lz
6fh 1 3 7 9 h 3 3f z 3b f u9 th 5ij
6fz 1 3 3 7 t t 2j 2v 6v l7 wj 25v 13n
6g5 1 1 3 5 7 13 9 6n 4x 2h b5 1pn ot
6gf 1 1 5 b 5 3 2v 7 95 8z it 10j 4r
6gr 1 3 1 d h 1n 19 r cx l1 hv 121 1k3
6gt 1 1 3 d d 1n n 6j bp 8t kt 2h7 5kz
6gz 1 3 7 7 p 1 39 51 7j mf 8f 33v 4e9
6h5 1 3 3 7 h 1h 9 5 cz 8l 133 2x 2sf
6ht 1 1 3 f 9 1r 3h 5r 47 s5 1g1 b 1ih
6ib 1 3 7 9 j n 21 1h 19 9l 17v tx 5st
6j1 1 3 3 5 9 1r b 45 bx dv 15f 27d 5a9
6j9 1 1 5 5 5 1b 11 4b 3t 7r 12p 9d 28d
6jt 1 1 7 3 7 1f 1p 69 d3 jr yn 2qp 1gb
6jz 1 1 5 3 l n 27 4l b pf lx 2pb 27j
6kb 1 3 7 d j 1p l 3t h bf l7 30t 1od
6kj 1 3 7 3 d 13 5 4b bd 7t 1d 221 3i7
6lj 1 3 3 9 9 1b 1b 5l 9n 5d 5 2y7 21
6ln 1 1 3 3 7 l 39 2p 5j kj 18n 2mj al
6m1 1 1 5 1 3 13 1v 6t cv a5 1gj 2v3 305
6mh 1 3 1 b 9 f 1h 5n 4x 8r kf 1lx 4nx
6mv 1 3 3 1 3 3 2d 1b b af 179 un 19n
6n1 1 3 5 3 f 9 x 13 1f mh 1h1 19l 5x1
6nz 1 3 3 b v 1l 29 z a1 d1 1d1 jh sj
6o1 1 3 1 f t 1p 3d 2x 2n dj 1dd 35r 171
6o7 1 1 3 b t 13 1b 6n dt h9 vb 283 32n
6od 1 1 5 b p 11 1p 1d 4j nt ml 13v 1j5
6ov 1 1 1 b d l 1f f 9r r3 jb i5 531
6oz 1 3 1 9 9 1f 3j 71 3j ex 2p 1tn 5s9
6pd 1 1 3 d l 1 t 7 az q3 kb 18d 249
6pn 1 3 7 7 9 n 1t 6l e7 g9 15r lb 1tz
6qh 1 3 7 9 v 17 19 5x 93 3l 1cn o5 5fr
6qt 1 1 1 f 7 r 15 1j 9t hd 99 1ep v1
6rb 1 3 5 9 f p 2n 2f 1d cf ld v1 wj
6rh 1 3 1 b 5 b 1l 5j 2x 3l o1 101 1iv
6rn 1 3 3 1 v d 21 r 47 s9 j9 dx 40f
6sb 1 3 7 3 7 l x 4v 8x 3p ah e1 30r
6sd 1 1 3 3 f 17 39 1d 97 2b 1hb 45 2un
6t5 1 1 7 9 r 7 1p 15 95 3 ql o9 69d
6tb 1 3 3 7 p b 33 6d e5 bj 11r 229 3bj
6tl 1 1 5 f j x 1n 2d 2z id 197 fb 2wt
6tz 1 1 1 d 9 1j 3f 3 31 1h sv 15n 5y1
6u3 1 3 7 d 9 1 1t 45 8f 37 1dj 25l 5af
6ur 1 1 1 7 p 11 1b 4z cz p3 tl 2j1 1aj
6v3 1 3 1 f p z 2x 3l 7z 1d 1a9 1nj 1qd
6vh 1 1 3 9 n r n 55 4h 27 1h9 2tr 269
6wf 1 3 5 d 1 1p t 6x 19 1j 1i3 et 1br
6wn 1 1 3 9 9 13 2z 5h ap ap rj 32v ft
6wr 1 3 7 f 7 5 11 f 81 79 1jh fz sd
6x1 1 3 1 d b j 29 2p a3 9l nd 1g5 1lp
6xz 1 1 5 f f 1p 1v 5h 97 89 cr s1 4l5
6y3 1 1 5 9 j 1p t 3v 7d 5j 65 315 1ex
6yv 1 3 1 d f 1l 37 5n bb ap 93 d5 213
6z9 1 3 1 1 r 1n 3b 1r 11 h5 18b 2bl 3qr
6zd 1 1 3 b h l 23 x c1 p 1g9 203 4wz
6zz 1 3 1 7 b 1n 21 6z 8r eb z9 2i9 n5
701 1 3 3 b b 1p 2r 61 9j 7n rz ir 65v
70d 1 1 3 3 v 1l 2v 5j 1r nl 3l 2rt 97
70n 1 3 7 d d p 7 5j 1f b5 139 1w5 1gr
70t 1 3 1 5 p 1j 1l 2r 55 d3 d7 17j 68t
711 1 1 7 1 p r 19 6x 1z ah up r1 56n
71f 1 1 3 7 9 v 1p x r id lz gj 5br
71l 1 3 1 f 7 15 2n 6d 7f ev 1j3 113 4jz
71t 1 1 7 3 d x 1d 4x dz e1 11r 1bn 4d5
71z 1 3 3 d t 1r 2t d 6n q3 dz gd 3v3
723 1 3 1 7 j j 2t 5t 85 cx j7 2d 22p
735 1 1 7 d 5 1l z 43 6t 69 ib 1qx 54d
73h 1 1 3 d j z 1b 2p 7t pt j7 2d9 22b
73t 1 3 5 b v d 3b v 89 63 9j ct 19p
74b 1 1 3 3 p 1r 13 3h 23 qj 127 1a3 1ej
74j 1 3 5 5 d z 1v 4x ct ib 1hb 20z j5
74v 1 1 7 3 p h v 3t ab c9 7b 10b 56d
751 1 3 3 d f b 2v 57 3l 39 125 1c3 5yd
755 1 1 3 b 5 b 7 b 59 en gr 15p 4uv
75p 1 1 3 9 9 1d 1p 2j 59 bv 12f 1b7 5et
769 1 3 5 9 t 15 3j 67 9f eb 89 2qh 5xr
76f 1 3 1 3 v 1j 2f t 7z 7z lp 2xn 2ux
76p 1 1 7 b 9 5 3 4p 33 5b 41 1nx 5gd
771 1 1 7 b t 19 z 6f 33 x 7x cl 20t
77j 1 1 1 7 r h t 1n aj at lb 265 2sv
77n 1 3 3 9 p z 21 v 2l 5h 1cb 1kv 52j
78b 1 3 1 d r 5 2n 4j r mx 1bn 2bb 4tv
78d 1 1 3 b b v 2v 15 55 1r jv 2yp 5lp
791 1 3 7 7 h v 1z 1l 9n bl 8t 1tl 2md
79b 1 1 7 f 5 11 23 2f 9d qd 111 tz 5wd
79d 1 1 1 d h h 1f 6v 6v z 2d fx uz
79j 1 3 3 7 3 19 2f p e3 fv n3 1x 3o1
79n 1 3 7 5 n 1f 1l 3j 4h 9 18v 11v 1kv
7ab 1 1 3 3 f 1 2p 2t 6f 3n 29 18d 5uj
7bd 1 1 1 1 9 13 b 5r 17 gx 1ab 2n7 1r3
7br 1 3 5 5 9 1d 2x 57 dv c7 14r 28j 463
7bx 1 1 3 f h 1j 2f 21 21 2n 14h 24z 3sf
7c1 1 3 1 f h j 15 1p 93 j 14d 10v 5vx
7cd 1 1 1 3 v 15 21 2x 7b ft 1ep v1 39d
7cp 1 1 1 b b d 31 r 97 ot 31 16b xl
7df 1 1 5 1 j 5 1x 2j 6x cj ar 2pt 5d7
7dh 1 1 3 7 p 1f z 4r dp b1 xj 1uh 5d3
7dv 1 1 3 3 d 5 3d 6r 11 qz 1kn 1yh 1et
7e9 1 3 7 f n 1d 13 x p m9 5x 1iz 4az
7ef 1 1 1 b f 1 33 3 37 3h 11j 2gb 41b
7ev 1 1 5 5 p l 1 1 3 d3 10x iz 1dj
7ez 1 1 3 5 l d 25 l 4n 57 wl 1w5 3b1
7f9 1 1 5 3 v h 13 6d 5h 75 1l cl 5q9
7fd 1 3 1 5 j 1n 1b 2l 3j 1v 1d5 y3 gn
7fj 1 1 3 5 3 1f 1h 1z 9x qd qf ln 4gp
7fz 1 3 1 1 b b 2j 1p dt h9 53 in 2iz
7gd 1 1 3 f p 3 3 11 2v cl n 2or 4cr
7gl 1 1 1 5 7 1p h 53 3h bf cj 1nb 1qv
7gv 1 3 5 1 f 1 1f 1t 5b h9 w3 2f7 i9
7h3 1 3 7 5 j x 2b 5v 4l qj 173 2lx 581
7hn 1 1 7 3 7 11 13 1h 1j 8l 1kl 31l 4tx
7ib 1 1 1 7 5 x 3h b 2t lr mj 1l yr
7id 1 3 1 5 3 1p 2d 47 2n ot hn 16t 2i9
7ip 1 1 5 b d p 33 4l 27 gl 1af 2ml 3fj
7jh 1 3 3 3 d r l 1b 9r ah 14b 2lx 367
7jz 1 1 1 d 1 1n 1x 5 9h kx nz 1tv 32v
7kb 1 3 5 9 n 7 2d 3l 17 41 15n 27z xr
7kj 1 3 1 d 5 1d t 27 3h hp 1ah 1j5 3n
7kp 1 3 1 f p d 1j 2t 3r q5 a3 rf 3e5
7l5 1 1 7 5 b 1r b 43 4t gh sl 2bt 2ov
7lj 1 3 7 3 p 3 39 4p 81 8t tx 2c7 5up
7ln 1 3 3 5 f x 1 51 ad ff 16d 2yn 4al
7lz 1 3 5 9 d 3 1b j 3p af 7p 12x 5jz
7mb 1 1 5 5 l f h 2n bp fz sf 2w5 2r9
7mh 1 1 1 3 b 9 1t 25 6p 4v i7 2ap 5hd
7n5 1 3 7 b n d 1r 3v 7t b7 ih ix 5pt
7nb 1 3 1 1 t z 1b 5h 5x fv 1fx wn 1af
7nh 1 3 5 d 5 13 39 63 4x ff yv 167 qd
7nn 1 1 1 9 h b h 2p a3 31 qt 2l7 301
7or 1 1 1 f r 1n 37 6n 47 ah 7p p7 4lv
7p1 1 1 3 3 9 1n 1f 53 6b pv 18h 39 2kl
7pv 1 1 1 5 j 1 p 3z 41 dv 95 lf 69
7qh 1 3 5 b f 1l x 9 a3 i1 18j 2vx 2tb
7qz 1 1 7 9 5 b 3f d 6n i5 1gt 2kp 463
7rj 1 3 5 1 t 5 3f 5t bz 95 az 1cf 2mp
7rr 1 1 7 3 n 1l 2b n 29 7r 1t y3 5r7
7rx 1 3 7 f j d 1f 5z b1 7j 10b 2kn 5b3
7sb 1 1 1 9 1 v 35 1h 6p hz 1kd 24j 4gt
7sj 1 1 5 9 r d 2n 3t 1v k1 l 1h1 52f
7sp 1 3 1 9 3 b 3d 5n 83 ih 10p 2s3 4b1
7sz 1 3 1 b n 1j 1f j 73 bx f3 1ul 3sn
7td 1 1 3 7 l 19 2j 47 b9 ql 17l i5 1hj
7tt 1 1 5 5 j 9 31 4r bp mb wx 2f 3ef
7uh 1 1 1 d r 1j 17 3p b3 lb 1gx 1k9 68l
7uv 1 3 5 1 b 1j 1j 63 23 bt 1b9 20p 3mb
7uz 1 3 5 f h j z 6f b3 d9 bh 2ih gz
7vj 1 1 3 3 d p 1j 3 2x rn 1kp 7z 2bh
7vz 1 3 1 d r 15 2f f 95 2x 1b5 2cr gf
7w1 1 1 3 9 b n x 71 15 dr k5 2xt kx
7wn 1 3 1 d v 19 11 69 bt fz 13d ox gd
7x5 1 1 5 5 n t 5 x 7 j3 1fb 1pj 4r
7xb 1 1 5 1 5 1r 3 33 7v ap bf 1r 4f5
7xf 1 1 3 5 9 1n 19 53 af 6b 5v 1kr 4jn
7xt 1 1 3 1 l r l 5x d7 pn pf 1ct sp
7y3 1 1 3 d v 13 2x 4p bv fn 1gj 2tz 2cp
7y5 1 1 3 d t l 3j 3b 7p k3 h 89 52f
7yd 1 3 1 7 b 11 z 33 5t dd 1g5 2ez 421
7zb 1 1 1 7 l 7 h f bf jx 1b7 109 66b
7zp 1 3 3 1 h 1p z 5l 3 33 j3 85 1ct
805 1 3 1 9 f 1d 11 3f 3t hl u9 2zd 3gp
817 1 1 3 5 7 z 2p 3d 5f 35 1it 2g5 3sr
819 1 3 5 b f 13 2p 69 81 a9 1e9 2md 4x7
81r 1 3 5 9 7 9 l 35 e5 qj nn 1r1 3zn
825 1 3 7 b 9 t 25 35 3d 71 15j 2u1 1ct
82d 1 1 5 d l 7 3f 69 1j 8x yx jx j5
82n 1 3 5 3 r p h 4h 43 bd 1r 2ch 2dl
82r 1 1 7 f p n 2h 4l 7n p9 10r 2kt 12l
82x 1 1 5 f t 1l 1h 1 6z a7 10b 2rv 369
83f 1 3 7 d b 5 2x 3v j x gx 2y3 cn
83t 1 3 1 f 3 j 23 1j 3l qv oh 27r 24p
83z 1 1 3 7 l f p 3 7x cl 16v 32d nj
841 1 1 7 5 d x 3h 2l bj nz 4x vd 5uf
84b 1 3 7 7 n 1d d 61 dj ch h5 e9 4hx
84r 1 3 3 9 j 11 1b 5d dn ez 15t o7 hl
851 1 1 5 7 r p l 2p 5d lp 1cj 159 545
85b 1 1 5 9 h h 3h t 63 pb 16p 32h un
85d 1 1 7 9 t 19 n 1x b7 35 pp 1wp 5w3
85n 1 3 5 9 p t 1j 6f n 7 53 wj mb
85x 1 1 5 b h f 1r 4h 2p 63 25 vr 4rj
86v 1 3 3 9 9 p 1p 2l 1t k5 1bv 2d3 52z
871 1 3 3 3 1 3 5 1x 7x s7 1g5 2qj 23b
875 1 1 3 b j 3 h 3z 23 qz 1bb 1on 2zr
87n 1 1 1 f n 1d 2l 3t l sd b1 32x 1v
87z 1 3 7 d 5 b 1l 9 ad el cr 3p wr
88f 1 1 1 d n 13 3d 2f 79 lt eh 1y9 3o9
88n 1 1 5 5 1 f 1x 53 9f o9 75 22z 5m9
88t 1 3 5 9 h j 21 35 6n 5b wp 6h 179
88z 1 1 5 f h 1l 2l 53 dr ot at 1tf 2lv
89j 1 3 3 1 d 13 3d 21 bj 89 1i3 6f 1wb
8ab 1 1 3 1 r f 2x 5z 99 e3 175 2i1 3ap
8ad 1 1 5 9 n b 23 3t 2z 5z 17z gz 36n
8ar 1 1 1 5 7 3 2j 2h c3 l 1ev 10d 5ij
8b3 1 3 3 d 7 1l 1v 6z 89 49 79 2yd z
8bh 1 3 1 3 b v 2n 4j 5x hx dh 1f3 2ql
8bl 1 3 3 d d 1j 23 15 45 pd 81 15j az
8c3 1 3 3 f h 1p 9 6b cv kz zl 8d 2vr
8c5 1 1 3 3 d j 1x 41 5j ab 16v wh 4gr
8ct 1 1 7 1 b 5 2p 1l 8z oh 187 18t 383
8dl 1 3 1 3 l 15 2r 29 19 35 v7 229 4jl
8dr 1 3 7 b d z 2l 1l j p3 fx 6r 3wh
8dt 1 1 7 d n 1n b b 8d 69 mt 2s1 5rl
8e3 1 1 3 1 1 1p 1h 3r 3d 1d tl 2tx 3mx
8e5 1 1 7 f r 13 j 41 dv gb 1hp 265 1n9
8f9 1 1 1 9 d 15 21 4h 57 5l 125 227 28h
8fd 1 3 1 9 9 1h 5 4v 6d pr 1jp 22f 1f5
8fl 1 1 5 3 7 1h x 4f 1r bx p5 2o7 1n1
8g5 1 1 7 1 1 1r 27 p bt gn 5r 1wt sl
8gn 1 3 1 9 r v 2z 1j 2r e9 4t 1dv 1b3
8gr 1 3 7 1 t 9 1t 4n 7t 2p 17p h5 517
8h7 1 3 1 9 5 1n 1x 4d z 8v 18d 1sd vr
8hf 1 1 7 1 d d 27 5v 3h 97 fx 1fj 3xt
8ht 1 1 7 d p z 3h 2p 9p n5 1gb td 5i5
8id 1 3 1 b l 1j p 6v 2f 91 1dv 1bb 2l3
8ir 1 3 3 f 3 15 2l 6x 2t on 15n 1cx 253
8it 1 1 7 7 v 1d 1j n 1n 3v 1cf 1xv 32b
8j3 1 3 5 b f 5 1p 3l 5f pr fd m9 3h3
8jb 1 3 1 f d 15 h 4f e7 b3 9b xh 5ut
8jn 1 1 3 d 3 p 39 1z 9v 4j 99 10f 3z7
8jt 1 1 5 f j r 1x 5h 21 8j 19p d5 3bl
8kt 1 3 5 1 d 17 2p 3j 7b mb lz 323 19l
8lb 1 3 5 9 1 5 2f 3x 6r 4p o7 jd 3n1
8lh 1 3 1 9 r 5 33 63 2t sb w5 xx 1vf
8lz 1 3 1 7 f 17 11 5 4l o5 qx 6z 4c1
8m3 1 3 7 3 h 5 2l 6h 3x ex fh al z7
8ml 1 3 1 5 1 5 1n 3n b p7 3x 2zz b3
8mr 1 3 7 b 3 h 27 61 at db 67 1cx 4hz
8nt 1 1 1 7 d 5 2n 2t 63 9b vd 2dx 3bl
8o5 1 3 7 3 d f 1h 3n 57 jd 1at 2vd 39t
8ot 1 3 7 9 d r 37 x ch db br 1lr 2mb
8pb 1 1 3 5 v t 1h 4d cf 9t tp 35h 2cl
8pt 1 3 1 f t h 2d 4t ax ld av aj 3s3
8q3 1 1 1 7 r 9 2d 1x d9 lv 2r 2s1 1bl
8q5 1 3 5 5 7 3 1t 5r 8h sf 2n 2yt 4r
8qn 1 1 1 3 7 1j 1n 6n 65 nr 1fb c1 bf
8qp 1 1 5 d l v n 29 1f dp er 1dh 5h7
8r1 1 3 1 7 t 1 23 5p 9v oj 1fn t 481
8s1 1 3 5 1 f 19 l b 5t eh 1ex 1gp 40p
8sr 1 1 3 1 h 19 1v 15 dv kf 1ex 18f x7
8st 1 1 5 9 h d r 4p db 89 9h 1o3 tx
8t1 1 1 5 f l 1l 2r 1t 7d s3 6l 23 10d
8tf 1 3 5 f j h 27 5d ah rj 1jh 2oj 2a1
8tr 1 1 5 f h 3 r 25 41 of 1dz 31x 5nz
8u5 1 3 5 b 3 1p 3 5l bf nr bd 19l 3rr
8ud 1 3 3 3 f f 2n 4t 4t gf bz 30n 2hp
8up 1 1 3 5 5 1d r 1 b bj 1h9 2a7 57r
8uv 1 3 7 f r f 1x 65 c1 ph a3 26p 56p
8v5 1 3 3 d r 1b j 4d df af 9b zj 587
8vb 1 1 3 7 3 9 23 1 3r cl sv uj ir
8vf 1 3 5 f v 11 1b f ap fd u5 b7 347
8wd 1 1 5 f v 19 1n 35 9h 59 1a1 m7 1x9
8wp 1 1 3 b 7 9 15 43 2h nd 1iv 1on 5sn
8x5 1 3 7 b l 1f 2d 3t 5t 9f 16f 22z 2it
8xb 1 3 1 9 3 1p 25 5p av 5v uv 1bj 38n
8xj 1 3 5 5 d l 2r 69 x gp ib 1kl 541
8xn 1 1 7 f b x 1j 21 az 1l at k7 64n
8xx 1 1 5 9 h b 1d 19 8v l9 oz 81 1jx
8yj 1 1 1 7 r l 2l 1d cj kp gj 1dl 375
8yv 1 3 5 3 p 1r 2l 45 3b h9 13z 17r ij
8z9 1 1 5 d 1 1r 3b 35 9h 5t 1fp 2sx e9
8zt 1 1 3 1 9 1b 1f 71 6b ob 1iz 1tr 1rz
8zz 1 1 5 1 7 1l 3h 2r af hr 17l z1 3jj
90n 1 3 5 5 t 1p 1r h 1p 7 u7 31t 64l
90r 1 3 7 1 r 1d d 3b 97 gj s1 1c7 245
911 1 3 5 3 l 9 f 2x dp qz 4l 4r rf
92b 1 1 3 1 n 1n 19 39 bf 7b 1gn 1if 67x
92p 1 3 5 7 d j 1p 3l 85 s1 155 27n 2ft
931 1 3 5 1 p t j 6r 1b 5l 17z nv 4lb
93b 1 1 5 1 t l 2x 23 5n n t 29z 13r
93n 1 3 1 5 f n 37 5n af 25 x5 2h7 n3
93p 1 1 5 1 h 1j h 1h 4n h9 1ah f 4af
949 1 1 5 b t n 2b t az x tv zj 5pp
955 1 3 5 b 9 17 7 6v 4b ev 8d 10r 11p
95b 1 3 5 9 f 15 7 z 5 qr u1 gn 3bz
95n 1 3 1 9 3 1l b 6v 6l id 129 19v 39n
95p 1 1 3 5 l 9 1p 4r a1 ej 1cj 31r 46l
95t 1 3 5 d f 13 11 v dl 7b 15l s3 1z3
963 1 3 3 7 h r 1r 5j 3j ph un 8r 3en
973 1 1 1 7 h 15 2h 5x l 2v 1dp 2pl 1vr
975 1 1 7 7 v z 2n t 9l hb on 2l3 mv
97b 1 1 5 1 9 1p 3b 6z 2t 6f kj 1bx 1bx
97h 1 3 5 1 9 t 35 7 ab 1b 17t 2xd 4sr
97v 1 1 7 9 n 1l 1v 6z 6h 8d 8p 1un 3s7
983 1 3 1 9 j 1r 3f 57 bz f9 11z 7z 563
989 1 3 5 b p l 2j 2j 31 9d 103 33l 47f
99b 1 3 3 b 3 v x b 3b ir 1e1 2r7 9p
9a3 1 3 3 f 1 1n 11 45 7p 59 vf rz 5xz
9a5 1 3 1 7 b z 2r d 3h 9x 1f1 f1 29b
9ad 1 3 5 5 r 1d 17 5p 7b rx 21 2ej 60x
9ah 1 3 3 5 t 3 b 11 21 lx 1ft bx 4rn
9ap 1 3 7 3 1 1d x 6x 3r 59 tl 181 13d
9av 1 1 1 b v 1b 1t 3t 3f 8v nf zp 4mb
9bz 1 3 7 1 t 1d 29 3v 2b k1 hn kz 2bt
9c1 1 3 5 3 p x 27 9 3f rx 1j xn 3uf
9cb 1 1 1 7 t l 29 7 b9 el 19z 2cn 2on
9cd 1 3 1 d 1 j 2z 35 1x ir pd pf 3hp
9cp 1 1 3 7 n l 1r 53 23 ez st 2sb 3kz
9cv 1 1 1 7 t z 1r 5p 7z 5b 67 22x 3sf
9d1 1 3 1 7 p b 1j 57 b5 ml 1fz 1n5 6b
9d5 1 3 7 3 d h 2h 13 n ph w9 2tx 483
9ed 1 3 1 f 3 11 2j 3 7v 1f ct 29 1rj
9et 1 1 5 f v n p 27 ax 4n db 31f 4b1
9f3 1 3 5 b p 1n 2l 4b 15 bj e7 1vp 59d
9f5 1 3 3 9 5 d 2t 6b aj g3 1bt pf 1ht
9fz 1 3 7 3 5 11 r 2h bz kz ur ln 13h
9gd 1 3 3 9 b z 1j 55 b gt at 2r3 3en
9gn 1 3 7 3 3 1j 23 1f d7 k1 47 2ut 65l
9gt 1 1 5 f l 1l 3d 3j e1 n9 z 1wv 1dp
9h1 1 3 3 d 9 1 27 1r j ep af 2xr 30j
9hb 1 3 1 5 n t 17 2b a5 v uj 1gl 59b
9hj 1 3 1 3 7 19 3h 15 7d 93 q1 313 58l
9hx 1 1 3 3 b b 21 3p 7j m7 wx 20r 4mr
9i1 1 1 1 3 n 1 r 53 dv qp 1b9 1yn 4bt
9in 1 1 3 5 b f 31 51 dl 7r ld 2sx 3h7
9jd 1 3 5 9 1 9 z 3j cb bd hr 1jr 9d
9jj 1 3 5 f 1 x l j 4l nj 19d 2z5 5qb
9k7 1 1 7 9 3 j 1z 73 2j i1 18p 2yl 64n
9kp 1 3 5 9 n 1h 35 63 2b 6p aj dj 2df
9kv 1 3 3 1 p 17 2h 1n 83 7x 18t 1d5 4yj
9ld 1 1 7 5 n 13 1n 6z 8v f5 1kf 2wf sb
9lt 1 3 7 9 1 n 2n 3 5j bb j1 2e9 5ht
9md 1 1 7 9 n 7 15 57 2z 4h 81 23r 3ob
9mn 1 3 3 f 3 d 19 1l 6t gf r3 2fn 29
9mp 1 1 7 5 r d 35 61 at 21 in 1wv 2rn
9n7 1 3 3 f 9 1 3b 37 3z 8p 18f 119 29d
9nd 1 1 7 7 r j 35 61 3t mj 147 1a1 1dv
9np 1 3 1 9 3 15 13 6d 2h h o7 24v 683
9nz 1 3 3 1 n 1j 1n 51 3h if hz 1yl 1v3
9ol 1 3 1 9 p 1 21 55 7t 7h 2r g1 z5
9ov 1 3 7 9 j d f 45 al 79 3v 1mh 33t
9px 1 3 7 5 t f d 2b 5z 11 13n m7 4bj
9qf 1 3 1 b t 1n 1n 37 3n lr qn h 3oj
9ql 1 1 7 5 d 1j 1v b 8b 3j 2h 27r 2c1
9r3 1 1 3 f r f 3d 3f 6x ph 39 2t1 1s9
9r7 1 3 7 f 5 3 r j af 6f nd qh 4q9
9rl 1 1 3 b 9 1l 7 31 cn g1 or 1t 5vf
9rv 1 3 7 7 t 11 2x 4l 17 r3 1if 1x 5b5
9sz 1 1 3 7 t v f 2v 21 m1 67 28h 41x
9t5 1 1 7 7 d h 1n 3f 7t pl 1b5 2yp 3el
9tj 1 1 3 1 h 1 1n 63 61 9j vt 2qv 62l
9tx 1 1 5 1 3 3 z 3l 89 kv dv 34z 2x
9u1 1 1 1 b n l 2j 4b 6d 3v 13v 1sv 2g5
9uj 1 3 1 b j t 2h 5r bz 65 1e9 2mp 199
9up 1 1 7 d 7 p n 4x 9x 27 139 u7 1yh
9uz 1 1 3 f d 1j 3h 9 29 mp 145 bt sf
9v1 1 1 1 3 3 9 2p 1d 9x ax 1aj 265 3eh
9v7 1 3 5 d j 11 1h 51 4r f5 4r 1bd 5k9
9vj 1 1 5 5 n x 15 6f cj b tt 1b9 3el
9vt 1 3 7 1 5 1h 2j x dd lp 11h yd 5hf
9vz 1 1 1 7 t 15 33 6h d 1z 16x mt 5rh
9wd 1 1 5 1 t 1f t 1v ar 1 1kn 127 x
9wn 1 3 5 b d j v 4b dn jf sj 2u1 1ib
9x5 1 3 5 3 d 1l 3 15 dl lb 17f 22t 281
9xn 1 3 7 d 5 d 2v 9 c7 ph nv 311 3zj
9xv 1 1 1 f j 1r 1p 2n ap 9 5z 16t 4z7
9y1 1 3 5 3 5 17 1z 3f dj 2z 1ah 1fz 38z
9yd 1 1 5 5 h j z 1t 4x 9h 1hb 1rh 4z
9z5 1 3 1 3 9 7 7 39 ax gb 19d nj 4at
9zn 1 1 5 5 b d 3b 6x x p3 ln 343 62v
9zt 1 1 5 7 b 11 t 2d 1z qt bf ul 2m3
9zz 1 3 3 3 t x 19 4p af gn 1f9 1kd 5zj
a09 1 1 1 9 r j 1d 3l cb e3 151 nr 47j
a0n 1 3 3 9 n f 33 6p 3l nf 15d 23x 5it
a0r 1 3 1 5 j 1r 15 4t bb kj cf 1xj 1gj
a0z 1 1 7 1 h 1f 31 6z az g3 16x 3d 4dv
a1j 1 3 3 7 p b 1n 69 3j b1 9r 27b 4e1
a1n 1 1 1 b d 1d 3h 43 1t b1 1j9 tp 51j
a1z 1 3 3 9 1 n d 4l 99 91 dr 2o7 2ed
a2v 1 3 5 3 d 1l r 1x 8l lj 53 2pd 523
a39 1 1 7 5 3 1b j 29 3b fp 19j 16r 5ax
a3z 1 3 7 b b 1f 27 6n 5h pp 12h gv yp
a4x 1 3 7 d 1 f 9 2n c3 23 1e5 11h 3a3
a59 1 1 1 d h 1h 23 n dt 1j uh fz 4yt
a5x 1 3 1 d t 15 2b 2b ad r7 yp 1rx 1d
a6v 1 3 7 9 1 1 29 6b 1z pv 13r 1sh 249
a6z 1 3 3 f d f x 6x aj 2l 17n ul xd
a7f 1 3 1 5 h 11 2j 3z e5 ql gf 99 5nj
a7t 1 3 5 7 9 1p 31 4r ar nt jd 83 383
a81 1 3 5 1 h b x 5d 4f kx 15x 1ob 58f
a87 1 1 5 f l z t 9 7d qt jp 35h hb
a8l 1 3 1 b 1 t 2z l d9 m3 v 1od 257
a8z 1 1 1 9 b x 33 1l cv 1v 17f 1yl 4ln
a91 1 1 1 f 1 n 2t 21 ch 5 4l x7 1zt
a9j 1 3 1 f 1 1j 2z 2p 1b 2f e9 pp 5cf
a9n 1 3 1 d p b 31 1l 9t p9 13l 347 445
aa1 1 3 5 d 5 1n 1t t 6x 2p 103 12b 341
aaj 1 1 3 d 7 j 1n 6n 9b rn u1 jf 7x
aav 1 1 5 1 t 1p 17 47 e1 7j 41 1iz 5rf
abl 1 3 1 b t 1p 11 4f 2h ob 1f5 7n 3ff
abx 1 3 3 9 j 19 1 5b 3x in xn qh 3sl
acf 1 3 5 f j d 9 1b 1j h1 q5 1cr 3
acp 1 3 3 9 1 1d f 1f 6j x gx 19n 3bz
ad3 1 3 1 5 t d 31 1 57 9r nh 91 499
ad7 1 3 1 f d 1r 11 67 2f 1x wh 2t 2nt
adj 1 3 1 5 3 5 33 6z a3 mj 1ft 1qv ml
adv 1 1 1 7 1 1p 35 6z 2l il 189 2kh 48r
ae1 1 3 3 3 v 5 3b 47 a3 k9 9n 2u1 1xv
aed 1 3 7 b f v 27 15 2t b5 85 2mt 4gb
af1 1 3 3 3 d h 21 3b 1v hz zh 1ix 2l9
afd 1 3 7 f 3 1p 1t 3j 5z 6p 4d 23r 1ll
afv 1 1 5 7 1 1r 1z 3n 8x c3 5v 1s9 3e3
ag7 1 3 7 d b d 2l x 97 cf 2l 13f 3st
agp 1 1 1 b j r h 5t 8h k1 1an on 21f
ah9 1 3 5 7 5 1l 2t 3f 79 7j 1dz gx 5kf
ahr 1 3 5 3 t 1 2f 1h bf kp en 1wr 4hl
ahx 1 3 7 7 d l 2p 6p dn 1h 15 gf xb
ai9 1 1 5 d t 5 17 p db lj d5 20l 18d
aif 1 3 3 5 n b n v 1t 2r fn 1lt 18z
ait 1 1 3 d 3 13 23 53 8j 9j 57 2xp 5tb
aj3 1 3 7 f 1 1l 31 2z d1 cj 16d 2nf 3q9
ajh 1 1 5 5 v 1f 15 p bj bv fz 1ux gx
ajx 1 1 3 d d 1h 1d 37 3n gh 17v 33 3p9
ak3 1 1 1 9 j 13 1h 13 8r 9f nt 2qt 6az
akf 1 3 1 1 h p v b dj nh jj 2s7 5a7
al9 1 3 3 f 5 15 2p 5x 2b 6r xn p3 m1
ald 1 1 1 b 5 13 2x 6n cn 9l hz 6f 57p
am1 1 3 3 5 1 11 31 63 j h jp 2cz 6at
aml 1 1 1 5 t n 3b 31 35 fx r9 d5 2ln
amt 1 1 1 1 n v 1f 55 4j bp 7x 2a7 1vj
amx 1 3 3 b 3 p 9 z dz ed jd 299 41f
an7 1 3 7 3 j x 1h 3p 2r qz 4j 2z9 3nn
and 1 1 1 3 p h 35 3f dv dv r9 1kr 5xz
anj 1 3 7 7 j 1l 2p 55 6z c3 49 2zz 5kn
ao1 1 1 1 1 r t 21 r 6n ld 163 9r 519
aob 1 1 1 9 9 r 2h 1j 29 23 1b 27l 4jn
aov 1 1 5 7 r n 27 6t 4n 5n 175 a9 4bp
ap1 1 1 1 f d 1b 1d 1p av m1 gn 129 3f5
apb 1 3 7 9 f 15 1p 23 73 rd 69 21b 2q5
apn 1 1 5 9 t t 2x 5p 8t 9j vv z1 42b
aq1 1 3 3 3 n j d 5x a3 qj al 2sp 3yd
aq9 1 1 7 b d 1b 2r 4p 9z kf 3r 2j3 3vx
aqj 1 1 3 f p 15 1h 4j az ej mt 1p5 69
ar7 1 3 5 7 p p 1z 1r bn ib 1il 29x 56l
ar9 1 1 3 1 h 5 7 1j 8j jj gx 2cp v5
as1 1 3 1 3 j 1f 2f 1d 6z 8f sp ch 4fh
asb 1 1 1 1 h 17 l 2b 7f bp rb 101 1jx
asd 1 3 5 1 f 13 2t 5f 4r qf dz ox 3c7
ast 1 3 5 1 r t 5 1f ct b9 v1 1gj 3qf
atn 1 3 1 9 3 7 1z v 53 hj 93 bf ft
atv 1 3 7 1 p v v 15 cx mx cl 251 417
atx 1 3 7 5 h 19 3f f 4l kf 1jp kt 5x9
aub 1 3 3 f r 1f 3d 5n 4j c1 yx 24h 3bv
aun 1 1 7 f 3 1d 3d 15 85 nd 9j 1ep 1uf
av9 1 3 3 7 r 1j 21 1r d9 dh 19t np 4a7
avj 1 3 7 5 v h 27 3j 67 1d xb 253 nv
avv 1 3 1 5 n 17 37 4h b7 kt gn 2qj 2sr
aw1 1 3 5 7 d 1d d 5 at 2z 1g5 30z 4x5
awd 1 1 1 9 v 19 13 3z 2p il ft 30z 30f
awp 1 3 5 7 b 9 2t 7 9b 5v jb rf 3br
awx 1 3 3 f f t j 5j 9x dt 183 2vf 51b
ax3 1 1 7 d 7 3 11 6z 89 3z 14z 1ot 5ud
axf 1 3 3 d l 5 1f 2n j 2r 57 2zp 3s9
ay9 1 3 5 b j 1b 2b 23 d1 1l r1 2rd 5yr
ayf 1 3 7 1 r 9 2p 2t dx 7p 6h 89 1h1
ayz 1 3 7 9 j f 1j f 6x qx e7 24r 177
az9 1 3 7 b l j 29 17 2d 2z 1f 1f9 2j3
azd 1 1 3 1 t 1f 2j 6l 5x b1 u3 2dn 1i5
azn 1 1 3 d 7 19 3j 5h 8n fn ih 29z 1gf
b0l 1 1 1 1 v 1l 2x 39 7d fb 10p df 55f
b0v 1 1 1 7 d 1r 2h 4n aj cf er 1o9 491
b0x 1 3 5 f 9 9 1r 4b 89 al 1g3 32p 1kh
b13 1 3 5 f 9 l 1b l 7v 57 1hv 6t 481
b19 1 3 3 5 7 1n 1d 2b ax 1l nv 2tj 2qb
b1d 1 1 7 5 l 3 23 5p ch b9 15v 2nl 3vt
b1v 1 3 1 1 d 9 11 73 cv kb 1iz sf 4kv
b2b 1 3 1 b b d 25 1d 81 ld xf 6j 4pb
b2d 1 1 1 3 9 19 f 2t 4f pn 1il n7 3o9
b2v 1 1 3 9 b n 1d 5x 81 qj kh 2ul 1d7
b31 1 3 5 b t f 2z 6l dv pf pl 2rl zb
b3b 1 3 3 9 j v n 3r bb kh 17h 93 1bp
b3n 1 1 1 9 b l n 3r 3l gj 1hz rv 3en
b4b 1 1 1 9 j f z l 3t 9h mr f3 3x7
b4p 1 3 3 1 l 1f j 21 65 71 67 2cz 4ud
b55 1 3 3 9 5 z 1x 2l 17 mv a5 219 2ff
b5d 1 1 7 3 t 9 h 37 2h 5h 4n 297 5xr
b6r 1 3 5 5 d b 1n 7 b7 8x 1bd 2f 1wd
b75 1 1 1 f 7 1p 1r 2d 7j 8r bh 2sh 3ov
b7f 1 1 1 1 j n 21 67 23 51 17t sn 3i3
b7t 1 3 3 1 j 1h t 6l 2b ol kp sz 4i1
b7z 1 1 7 9 r t 3h 27 cd dt 17p p3 4b3
b8h 1 3 1 7 n 1f 1p 2h cl 4f i7 28x i3
b8z 1 3 5 3 v 19 1t 5 at fv 19d 1oh 13f
b95 1 3 7 3 1 v 2n 1l 45 r9 rv 21d 20d
b9d 1 3 3 1 r t 2t 6n 3z oz 2j 2j3 493
b9j 1 3 7 9 l 5 29 1v br lt v7 at 30p
b9n 1 1 5 9 7 z 1l 1t dv qb d9 1jt 4gz
b9v 1 3 5 b 3 t 1x 5l 8t 61 1cd el 1st
bap 1 1 7 9 7 1h 2b 4b cd 61 1a7 35h 1sp
bbj 1 1 3 9 b z 11 1z 4d 3r z 2jn 3f3
bc7 1 3 5 d n h b 2d 3t kx jv rf 2vh
bcd 1 3 3 d d 1n 11 5f cl hb 11 1ux 4ol
bcz 1 3 1 3 t 1j 2n 2h 4j fp 161 ml 22z
bd1 1 3 5 d b r 1 51 2f jx mn 22j 5fz
bdj 1 1 3 b v 1f 21 3b n p3 q5 ad 5b3
bdt 1 3 1 d j 1n r 3r av g5 12b 22v s9
bdz 1 1 1 5 1 r t 43 3b qj 7b 2wv 2ep
be5 1 1 7 1 5 1b 1l 6l bv h9 1ev 1tz 1yr
bez 1 3 5 5 5 f 7 4t 8z a1 1c7 v3 3jv
bf1 1 3 1 5 b t 1t 15 4t o5 uv 25j 1u9
bf7 1 3 7 9 5 11 2b 4b 2h 2f 149 67 5c3
bfz 1 3 3 9 3 7 2r 1v 77 q7 9t 91 4pj
bg7 1 3 7 3 r 1d 1x 35 ah p7 1hx gb 4dh
bgd 1 3 5 d 5 1j j 33 e7 np 19z 12b 61l
bgn 1 1 1 d 7 5 2v l 6x 9t 11h 27x 1jl
bhl 1 1 7 9 b j 17 53 v 9b od 27n 3b3
bhr 1 3 1 f v 19 2n n a3 5h 7x 2xd 53v
bi5 1 1 7 9 1 t p 2v 6d lf 1bv i7 qj
bip 1 3 7 b r j j 5r 9t c1 3h n3 24p
bj1 1 1 1 7 v 1l 2v 71 95 kn 1cp 2n5 4en
bj5 1 1 1 b v x 15 1x dp 5f rd 1a7 4ur
bjb 1 3 7 9 n 1h 3h 63 bv 2j k3 1ap 2mv
bjn 1 1 1 d 5 19 2p 5p 1l sf 4v 21t 30l
bjp 1 1 5 9 l l 1z 5f 5p 1r c7 1ft 26x
bk9 1 1 5 1 r 9 2x 17 at 8d lz 31j 4cb
bll 1 1 1 f 9 3 2b 5h 2j hz t7 2ap 3t7
blr 1 3 1 9 p z 2b 6d 2b 5p z1 1iz 5x3
bm5 1 3 7 7 3 t 1p 3v d dh jx 1r3 4ob
bmb 1 1 5 7 f 17 13 4x 63 pr 177 2i7 4ub
bmd 1 1 7 1 j v 9 3l c7 rv 1ct z7 511
bmn 1 3 1 7 1 13 19 1x 19 rf 1dd 1cj 1hn
bmt 1 1 5 9 j 3 39 2p z 9z g1 mj 3jb
bmx 1 1 3 9 9 19 1r 5l ab g1 17z 4f 5mt
bnf 1 1 5 f 5 1 v 4j c9 43 1id bx z7
bo1 1 3 3 1 p 15 5 59 h 3x o9 1jl 5sl
bor 1 1 3 b l t 39 b 7f s9 97 x7 13v
bot 1 3 7 1 f 5 1v 2r dx jh wb 2d5 1o9
bp1 1 1 1 d p 1n 3h 2j 1h 7l 8p fd 5cr
bpb 1 1 5 d t 15 15 71 p 2h 1 15n 2pn
bpv 1 3 1 f f x 39 6n 99 gd 1ij 2q1 2ax
bq1 1 3 1 9 l z 17 2j h dj qr u1 25f
bqb 1 1 5 d b r 25 41 5l nv 1gx 27x 1mz
bqd 1 3 5 7 j j 2p j d7 9j mt 2dh 1ip
bqn 1 1 3 f f d f 4z 75 2j 1al nh 2jv
bqp 1 1 3 3 3 p t 6f bl nj 55 1dt 9t
bqv 1 3 7 9 7 r 5 3d 9l 9h jp 1ux 3d3
brf 1 3 5 3 d 17 1n 7 al 4t f5 32z 5g3
brt 1 3 5 1 b x p 69 ah 7z 1bv 1z3 42h
bs5 1 3 1 d p z 1r 6l 1j rv 5z 35d 4j5
bs9 1 3 1 7 h h 2f 3h b7 81 1gd x7 54x
bsn 1 1 1 5 1 h 13 5b 25 hr yp 2a3 57x
bsr 1 3 3 9 5 n 13 3b at rb g7 v1 4t1
btd 1 1 1 3 v 7 25 1n 9n j1 1e3 135 2gb
btz 1 1 5 1 d z 2d 4v a3 jd nb lt 17z
bub 1 1 7 7 t f 11 6l 5v z ol 7z 4t9
bun 1 3 7 1 n 1p 29 3n bh jh dh 169 1nv
bv1 1 1 1 1 9 1p 21 27 bn hx bh 18n ab
bv7 1 1 7 d 5 1h 2h 17 5 pb 1d3 2d 7l
bv9 1 1 5 3 t 5 t 19 4n dx bt 2cv 5s3
bvj 1 3 7 3 7 f 3h 5p 63 jl 3l 2er 2jx
bvn 1 1 3 b h n 31 5j 5l o9 sr 1yd 591
bvp 1 1 7 1 r b l 6z 7x l7 95 1sp 2br
bwb 1 3 3 7 7 d n 49 bt kp z3 2ol 59r
bwv 1 1 1 d h 17 3b 5r b i9 1g9 m7 617
bx9 1 3 3 f v 1j 2x 11 25 fj 1df 2ub jt
bxp 1 3 7 f 9 1b 17 4z 7h jf 17h 2v7 3nv
byb 1 3 3 5 v p 2l 35 dl 8r 9z 9d 31b
byn 1 3 1 7 9 17 2p 73 7t 9n a7 2f7 365
bz1 1 3 5 d 9 f f 2z b7 bx cl 2jz 10f
bzb 1 1 5 d 7 1l 3h 61 27 5h jn bz jp
bzf 1 1 3 f l 19 t 1p bt 4l 13f 2pj 2dt
bzt 1 1 5 b 3 1 1f 7 3h qj n3 1rv 5g3
c07 1 3 1 d 3 1d 1x 51 29 nv 1gh a5 39z
c15 1 3 3 1 3 1r 11 6v 97 4n on 29p 2b1
c1n 1 3 5 d 9 1l 19 v c5 8f 1fz 2d7 15x
c1p 1 3 5 d b f v d 7j n5 1fx 10z 3sn
c1v 1 1 5 3 l v 23 35 b1 er kr u1 1f5
c2f 1 3 1 9 b v 31 41 8b d5 67 uh 2cl
c2j 1 3 1 f v 7 3b 2z d7 hn 16z 279 2y5
c2p 1 3 7 f 9 1h 1h 6h 7j ht 1dz 1rv 5ch
c31 1 3 7 b p r 5 6h 6x 5f c1 dr 3lb
c37 1 1 1 f 5 f 2t 17 bh gd 141 1ch 111
c39 1 1 5 9 1 1b 3h 27 6h mt fd kt 4yl
c3l 1 3 5 f v n 3d n 79 5p 1k5 2y3 54p
c3x 1 3 1 1 d 7 z 4p dr 3 107 h7 1n7
c4l 1 3 3 d t t t 3t 4r hn 15t tf 429
c4p 1 1 5 f 9 1h 7 3l 1x ab 1c7 2qv t7
c59 1 3 1 1 t 1b 1r 53 r or 18z 53 79
c5d 1 1 5 1 1 9 h 1h bd 6x tl 2vz 67t
c5x 1 1 3 5 b 1h 1r 2j l 3f w9 k3 2lv
c6p 1 3 5 b j 3 d 1j bp 25 1kv qd 1oj
c6v 1 3 3 5 7 p 1x 2v a7 hb 9n 2p9 1jd
c77 1 1 3 1 r 1j f 67 29 rl o3 kd 4d3
c7l 1 3 7 b d 19 2x 2f df b5 oh 207 2d3
c7v 1 3 5 b v 1r 1f 4x 73 el 147 32n 4x9
c87 1 1 7 5 7 l 3j 4d f bv 95 321 2rn
c8b 1 1 3 3 v h 2x 27 63 1z lp pb 5q1
c8p 1 1 7 9 7 n 9 5x a5 i7 tl 1gr 17v
c91 1 1 3 1 p v 1l 3v dt qf 63 rd 16t
c95 1 1 1 3 n r 2n 53 51 9x gd 1x9 1mj
c9b 1 3 3 5 l r 1n 6f 23 nn hx 1dv 3x9
c9n 1 1 7 d t 17 31 5p bz oz yx i5 27t
ca3 1 1 7 9 b 1r z 3z 2r ev 1ex 4d 4ql
can 1 3 3 7 b 1j 1d 3l 91 dp kt c1 qj
cap 1 3 3 7 d 1r n 6r bb 8z 1f5 1tl 2q9
cb7 1 1 1 1 b 19 x 5p 6d rv 1c5 2dx 1nx
cbp 1 1 1 9 r 1f 2z 2l 7t 9j wr 2en nd
cbt 1 1 3 9 1 f 1j 1n 1r eb x3 2u7 1jj
ccr 1 3 3 f n r x f 2b nv sh 1tr 14p
cdf 1 1 3 7 v 5 1l 2h dp s9 19j 1b9 3zn
ce5 1 1 3 5 l 11 27 9 5 5 1ib 145 4cz
ced 1 3 3 5 n 17 21 b 35 br 13j 10p 16n
cev 1 3 5 f l b 1x 1b f 8r 1at 1ul 5kz
cf1 1 1 5 d j r 1n 3p 7j s3 1bj yh 3ct
cf5 1 3 3 9 v 5 2z 6b 11 jj dp 2jt z3
cft 1 3 3 7 5 r 1j 23 2f 15 f9 32p 14d
cgd 1 3 3 d v 1n b 9 cj ll lr 1t9 rx
cgp 1 3 1 3 p l 1r 2j 8b 4j 19x 34z 5bh
cgv 1 3 3 d p 7 2n j 2b 2n b1 2xp 293
ch1 1 3 5 b j 13 2v 4r cj n3 ov 2dd 1i3
chj 1 3 7 d h r n 4j 8n 27 6h 26t 19f
chp 1 3 7 7 b 1r 3h 27 c9 r3 l3 17j 323
chv 1 1 1 9 p z 2j 7 1b 6j 15t 2x3 b1
chx 1 1 5 d 7 1b v 2v cn hl it cj qx
ci1 1 3 7 d d 1j 2j 5 1b k3 149 1vt 3ix
ci9 1 3 3 d 1 h 1f 3b 71 89 17p wt i7
cif 1 1 7 f t h 1t 4b d gd 101 dj 575
cip 1 1 1 9 h h 1p 23 31 8t 1el f3 2b7
cjn 1 3 1 5 n 3 23 b a9 iv 1az xd 5kz
cjt 1 1 3 5 f j 1x 1z 9n r9 lz 2vr 5y9
ck1 1 3 5 3 7 l 2z 2n b 5f 81 1xx r1
ckr 1 3 7 3 t d 1t h bd b3 wz kd 3px
cl1 1 3 5 3 h 1d 2t d 7n rv o3 16n 1u1
cmb 1 3 3 1 d 1p 1n 6r 1r 3d 16n 1of 1ah
cmv 1 3 3 3 3 13 z 5r c9 dx fz 2sd 1
cn1 1 1 3 f h f f 57 f 4b 53 2bv 51p` as string;
