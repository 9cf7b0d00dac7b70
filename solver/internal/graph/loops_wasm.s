// The twins of the functions in loops.go; loops_wasm.go says why there are any.
// This is a stack machine: operands first, then the instruction.

#include "go_asm.h"
#include "textflag.h"

// ADDRESS pushes the address of an element of size 1<<shift.
#define ADDRESS(base, index, shift) Get base; Get index; I64Const $shift; I64Shl; I64Add; I32WrapI64
#define ADD(register, amount) Get register; I64Const $amount; I64Add; Set register
#define MAX(a, b) Get a; Get b; Get a; Get b; I64GtS; Select

#define G R0
#define LINKS R1
#define LENGTHS R2 // g.end or g.rest
#define AT R3      // a pointer that walks along a slice of operations
#define STOP R4
#define OP R5
#define LINK R6    // &g.links[OP]
#define BY_JOB R7
#define BY_MACHINE R8

#define LOAD_GRAPH(lengths) \
	MOVD graph+0(FP), G; MOVD Graph_links(G), LINKS; MOVD lengths(G), LENGTHS

#define FIND_LINK Get LINKS; Get OP; I64Const $5; I64Shl; I64Add; Set LINK

// LENGTH_OF pushes LENGTHS[link.neighbour].
#define LENGTH_OF(neighbour) \
	Get LENGTHS; I64Load32U neighbour(LINK); I64Const $3; I64Shl; I64Add; I32WrapI64; I64Load $0

// EXTEND is LENGTHS[op] = max(LENGTHS[link.job], LENGTHS[link.machine]) + link.duration.
#define EXTEND(job, machine) \
	I64Load32U (AT); Set OP; FIND_LINK; \
	LENGTH_OF(job); Set BY_JOB; LENGTH_OF(machine); Set BY_MACHINE; \
	ADDRESS(LENGTHS, OP, 3); MAX(BY_JOB, BY_MACHINE); I64Load links_duration(LINK); I64Add; I64Store $0

// SPAN points first to a slice's start, and last past its end.
#define SPAN(base, length, first, last) \
	I64Load base; Tee first; I64Load length; I64Const $2; I64Shl; I64Add; Set last

TEXT ·updateHeads(SB), NOSPLIT, $0-32
	LOAD_GRAPH(Graph_end)
	SPAN(stretch_base+8(FP), stretch_len+16(FP), AT, STOP)
heads:
	Loop
		Get AT; Get STOP; I64LtU
		If
			EXTEND(links_jobPred, links_machinePred)
			ADD(AT, 4)
			Br heads
		End
	End
	RET

TEXT ·updateTails(SB), NOSPLIT, $0-32
	LOAD_GRAPH(Graph_rest)
	SPAN(stretch_base+8(FP), stretch_len+16(FP), STOP, AT)
tails:
	Loop
		Get AT; Get STOP; I64GtU
		If
			ADD(AT, -4)
			EXTEND(links_jobSucc, links_machineSucc)
			Br tails
		End
	End
	RET

#define TIES R9
#define COUNT R10

TEXT ·walkBack(SB), NOSPLIT, $0-56
	LOAD_GRAPH(Graph_end)
	MOVD path_base+8(FP), AT
	I64Load32U op+32(FP); Set OP
	MOVD ties+40(FP), TIES
	MOVD $0, COUNT
walk:
	Loop
		ADDRESS(AT, COUNT, 2); Get OP; I64Store32 $0
		ADD(COUNT, 1)
		FIND_LINK
		LENGTH_OF(links_jobPred); Tee BY_JOB; LENGTH_OF(links_machinePred); Tee BY_MACHINE; I64Or
		I64Const $0; I64Ne
		If
			Get TIES; I64Const $1; I64Rotl; Set TIES
			I64Load32U links_machinePred(LINK)
			I64Load32U links_jobPred(LINK)
			Get BY_JOB; Get BY_MACHINE; Get TIES; I64Const $1; I64And; I64Add; I64LtS
			Select; Set OP
			Br walk
		End
	End
	MOVD COUNT, ret+48(FP)
	RET

#define SWAPS R2
#define ANYWHERE R7
#define SECOND R8
#define LATER R9
#define THIS R11
#define EARLIER R12
#define JOB R13 // of SECOND

// FOLLOWS_ON_MACHINE pushes 1 if OP's machine predecessor is the next of the path, or the path ends.
#define FOLLOWS_ON_MACHINE \
	I64Load32U links_machinePred(LINK); I64Load32U 4(AT); I64Eq; \
	Get AT; I64Const $4; I64Add; Get STOP; I64Eq; I32Or; I64ExtendI32U

TEXT ·listSwaps(SB), NOSPLIT, $0-72
	MOVD graph+0(FP), G
	MOVD Graph_links(G), LINKS
	MOVD swaps_base+8(FP), SWAPS
	SPAN(path_base+32(FP), path_len+40(FP), AT, STOP)
	MOVD anywhere+56(FP), ANYWHERE
	MOVD $0, COUNT
	MOVD $1, LATER
	I64Load32U (AT); Set OP; FIND_LINK
	FOLLOWS_ON_MACHINE; Set THIS
list:
	Loop
		Get AT; I64Const $4; I64Add; Tee AT; Get STOP; I64LtU
		If
			MOVD OP, SECOND
			MOVD links_job(LINK), JOB
			I64Load32U (AT); Set OP; FIND_LINK
			FOLLOWS_ON_MACHINE; Set EARLIER
			ADDRESS(SWAPS, COUNT, 3); Get SECOND; I64Const $32; I64Shl; Get OP; I64Or; I64Store $0
			Get LATER; Get EARLIER; I64And; I64Const $1; I64Xor; Get ANYWHERE; I64Or; Get THIS; I64And
			I64Load links_job(LINK); Get JOB; I64Ne; I64ExtendI32U; I64And
			Get COUNT; I64Add; Set COUNT
			MOVD THIS, LATER
			MOVD EARLIER, THIS
			Br list
		End
	End
	MOVD COUNT, ret+64(FP)
	RET
