package org.zcics.runtime.machine;

/** The registers and the PSW of one task. It starts in 31-bit mode, with everything else zero. */
public final class Cpu {
    /** Bits of the program mask. */
    public static final int FIXED_POINT_OVERFLOW_MASK = 8;

    public static final int DECIMAL_OVERFLOW_MASK = 4;
    public static final int HFP_UNDERFLOW_MASK = 2;
    public static final int HFP_SIGNIFICANCE_MASK = 1;

    /** Where the high halves start in {@link #registers}. */
    public static final int HIGH = 16;

    /** The same as {@link #registers()}, for translated code, which reads it too often to afford a call. */
    public final int[] registers = new int[2 * HIGH];

    private final AddressSpace space;
    private final Storage storage;
    private final Supervisor supervisor;
    private final Statistics statistics = new Statistics();

    private final long[] floating = new long[16];
    private final int[] access = new int[16];
    private int floatingControl;
    private final LinkageStack linkageStack = new LinkageStack();

    private int instructionAddress;
    private int currentAddress;
    /** The condition code, as a {@link PendingCondition}: from one segment to the next it need not be worked out. */
    private int conditionKind;

    private int conditionFirst;
    private int conditionSecond;
    private int programMask;
    private AddressingMode mode = AddressingMode.BITS_31;
    private long addressMask = mode.mask();

    private boolean stopped;
    private Tracer tracer = Tracer.NONE;

    /** Instructions left until the next poll. */
    private int budget = Dispatcher.POLL_INTERVAL;

    private int tooMany = -budget;

    /** The budget, plus what translated code has spent of it that the statistics do not yet show. */
    private int counted = budget;

    /** How many segments were waiting for a subroutine in another, when one last passed control. */
    private int callers;

    public Cpu(AddressSpace space, Supervisor supervisor) {
        this.space = space;
        this.storage = space.storage();
        this.supervisor = supervisor;
    }

    public AddressSpace space() {
        return space;
    }

    public Storage storage() {
        return storage;
    }

    public Supervisor supervisor() {
        return supervisor;
    }

    /** Up to date as of this call, and whenever {@link Dispatcher#run} has ended. */
    public Statistics statistics() {
        count();
        return statistics;
    }

    /** Brings the statistics up to date. Translated code only lowers the budget, to keep its exits short. */
    void count() {
        statistics.countTranslated(counted - budget);
        counted = budget;
    }

    /** Bits 32-63 of a general register. */
    public int word(int register) {
        return registers[register];
    }

    public void setWord(int register, int value) {
        registers[register] = value;
    }

    /** Bits 0-31 of a general register. */
    public int highWord(int register) {
        return registers[HIGH + register];
    }

    public void setHighWord(int register, int value) {
        registers[HIGH + register] = value;
    }

    public long doubleword(int register) {
        return (long) highWord(register) << 32 | Integer.toUnsignedLong(word(register));
    }

    public void setDoubleword(int register, long value) {
        setHighWord(register, (int) (value >> 32));
        setWord(register, (int) value);
    }

    /** The address in a general register, under the addressing mode, fit to reach {@link Storage} with. */
    public int address(int register) {
        return Storage.narrow(doubleword(register) & addressMask);
    }

    /** Sets a register as LOAD ADDRESS does: below 64-bit mode, only the low word, with its spare bits zero. */
    public void setAddress(int register, long address) {
        setByMode(register, address & addressMask);
    }

    /** Sets all of a register in 64-bit mode, and otherwise its low word. */
    public void setByMode(int register, long value) {
        if (mode == AddressingMode.BITS_64) {
            setDoubleword(register, value);
        } else {
            setWord(register, (int) value);
        }
    }

    /** The general registers themselves, low words first: to save or restore all at once. */
    public int[] registers() {
        return registers;
    }

    public long floating(int register) {
        return floating[register];
    }

    public void setFloating(int register, long bits) {
        floating[register] = bits;
    }

    /** The left half of a floating-point register. */
    public int shortFloating(int register) {
        return (int) (floating[register] >> 32);
    }

    public void setShortFloating(int register, int bits) {
        floating[register] = (long) bits << 32 | (floating[register] & 0xFFFF_FFFFL);
    }

    /** The floating-point-control register. */
    public int floatingControl() {
        return floatingControl;
    }

    public void setFloatingControl(int value) {
        floatingControl = value;
    }

    public int accessRegister(int register) {
        return access[register];
    }

    public void setAccessRegister(int register, int value) {
        access[register] = value;
    }

    public LinkageStack linkageStack() {
        return linkageStack;
    }

    /** The address of the next instruction. */
    public int instructionAddress() {
        return instructionAddress;
    }

    public void setInstructionAddress(int address) {
        instructionAddress = address;
    }

    /** During a supervisor call or after a program check: the address of the instruction that caused it. */
    public int currentAddress() {
        return currentAddress;
    }

    /** Notes that the instruction at {@code address} is being executed, and that the next one follows it. */
    public void advance(int address, int length) {
        currentAddress = address;
        instructionAddress = address + length;
    }

    public int conditionCode() {
        return PendingCondition.resolve(conditionKind, conditionFirst, conditionSecond);
    }

    public void setConditionCode(int code) {
        conditionKind = 0;
        conditionFirst = code;
    }

    public int conditionKind() {
        return conditionKind;
    }

    public int conditionFirst() {
        return conditionFirst;
    }

    public int conditionSecond() {
        return conditionSecond;
    }

    public int programMask() {
        return programMask;
    }

    public void setProgramMask(int mask) {
        programMask = mask;
    }

    /** Whether a bit of the program mask is on. */
    public boolean enables(int maskBit) {
        return (programMask & maskBit) != 0;
    }

    public AddressingMode mode() {
        return mode;
    }

    public void setMode(AddressingMode mode) {
        this.mode = mode;
        addressMask = mode.mask();
    }

    public long addressMask() {
        return addressMask;
    }

    /** Makes the innermost {@link Dispatcher#run} return before the next instruction. */
    public void stop() {
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }

    /** Whether {@link #stop} was called. Asking clears it. */
    boolean takeStop() {
        if (!stopped) {
            return false;
        }
        stopped = false;
        return true;
    }

    Tracer tracer() {
        return tracer;
    }

    /** While a tracer is set, every instruction is interpreted. */
    public void setTracer(Tracer tracer) {
        this.tracer = tracer;
    }

    /** How many instructions may run before the next poll. Translated code may overdraw it. */
    public int budget() {
        return budget;
    }

    public void setBudget(int instructions) {
        count();
        budget = instructions;
        counted = instructions;
        tooMany = -Integer.highestOneBit(2 * Math.max(instructions, 1) - 1);
    }

    /** Takes one instruction from the budget. */
    void spendTranslated() {
        budget--;
    }

    void spendInterpreted(Statistics.Reason reason, int instructions) {
        statistics.countInterpreted(reason, instructions);
        budget -= instructions;
        counted -= instructions;
    }

    /**
     * A segment that has run a count with any of these bits must leave. As a number it is minus what the budget was last
     * set to, rounded up to a power of two.
     */
    public int tooMany() {
        return tooMany;
    }

    /** Whether so much more than the budget is spent that no segment may call another. */
    public boolean isOverdrawn() {
        return budget <= tooMany;
    }

    int callers() {
        return callers;
    }

    public void setCallers(int count) {
        callers = count;
    }

    /** Takes over from the {@link QuickLoop}, which has {@code left} of the budget. */
    void leaveQuickLoop(int nextAddress, int code, int left) {
        spendInterpreted(Statistics.Reason.NOT_TRANSLATED, budget - left);
        instructionAddress = nextAddress;
        setConditionCode(code);
    }

    /** Takes over from translated code, which has run {@code spent} instructions. */
    public void leaveTranslated(int kind, int first, int second, int spent) {
        budget -= spent;
        conditionKind = kind;
        conditionFirst = first;
        conditionSecond = second;
    }
}
