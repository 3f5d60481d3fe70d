import {
  assignNames,
  camelCase,
  type Declaration,
  type Field,
  type Names,
  pascalCase,
  type Schema,
  snakeCase,
  typeCase,
  wordList,
} from "@packetsmith/core";

export const KEYWORDS: ReadonlySet<string> = new Set(
  wordList(`
    alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class
    co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue
    contract_assert decltype default delete do double dynamic_cast else enum explicit export extern false float for
    friend goto if import inline int long module mutable namespace new noexcept not not_eq nullptr operator or or_eq
    private protected public register reinterpret_cast requires return short signed sizeof static static_assert
    static_cast struct switch template this thread_local throw true try typedef typeid typename typeof union
    unsigned using virtual void volatile wchar_t while xor xor_eq`),
);

/** Macros, and global types and variables that a parameter would shadow. */
const C_LIBRARY_NAMES = new Set(
  wordList(`
    alloca assert cdecl complex errno far h_addr h_errno i386 interface linux major math_errhandling minor mips near
    offsetof pascal s_addr s6_addr sa_handler sa_sigaction sched_priority setjmp small sparc st_atime st_ctime st_mtime
    stderr stdin stdout sun unix va_arg va_copy va_end va_start
    daylight environ fd_mask fd_set optarg opterr optind optopt signgam timezone tzname uint ulong ushort va_list`),
);

/** Macros of the C library and of common platforms that could pass for a type's name. */
const MACROS = wordList(`
  ADC BOOL BUFSIZ CAN CONST CRC DAC DEBUG DELETE DMA DOMAIN E2BIG EACCES EADDRINUSE EAGAIN EALREADY EBADF EBADMSG EBUSY
  ECANCELED ECHILD ECHO ECOMM ECONNREFUSED ECONNRESET EDEADLK EDOM EEXIST EFAULT EFBIG EIDRM EILSEQ EINTR EINVAL EIO
  EISDIR ELOOP EMFILE EMLINK ENFILE ENODATA ENODEV ENOENT ENOEXEC ENOMEM ENOMSG ENOSPC ENOSYS ENOTDIR ENOTSUP ENOTTY
  ENXIO EOF EOVERFLOW EPERM EPIPE EPROTO ERANGE EREMOTE EROFS ERROR ESPIPE ESRCH ESTALE ETIME ETIMEDOUT EUSERS EXDEV
  FALSE FAR FLASH HIGH HUGE IN INFINITE INFINITY INPUT LOW MAXFLOAT NAN NDEBUG NEAR NFDBITS NULL NZERO OPTIONAL OUT
  OUTPUT OVERFLOW PI RTC SNAN SNANF SNANL SPI TRUE UNDERFLOW VOID WCONTINUED WEOF WEXITED WEXITSTATUS WIFCONTINUED
  WIFEXITED WIFSIGNALED WIFSTOPPED WIN32 WNOHANG WNOWAIT WSTOPPED WSTOPSIG WTERMSIG WUNTRACED`);

/** What the runtime and the dispatching readers declare beside the packets. */
const PUBLIC_NAMES = wordList(`
  AnyPacket BasicFrame BasicFrameDecoder BasicFrameReader Box ByteCount ByteOffset ByteSpan ByteView Checksum
  ChecksumStream Checksummer ComputeChecksum CountingStream DateTime DecodeBinary DecodeFrame DecodeJson
  DecodeMsgPack ErrorCode FixedMap FixedString FixedVector Format Frame FrameDecoder FrameReader FrameWriter Layout
  MutableBytes NameOf OffsetDateTime PacketError ReadOptions SecurityLimits Segment SizeOf StreamEvent StreamOptions
  TimeOfDay ToDateTime ValidateBytes ValidateFloat ValidateInt ValidateList ValidateMap ValidateRequired
  ValidateString Value Verify ViolationListener Visit WriteOptions WriteResult`);

/** A class cannot have a member of its own name. */
const MEMBER_NAMES = wordList(`
  AppendBinary AppendFrame AppendJson AppendMsgPack FromBinary FromFrame FromJson FromMsgPack ID ToBinary ToFrame ToJson
  ToMsgPack ToString TYPE Validate WriteBinary WriteFrame`);

export const ACCESSOR_VERBS = ["Get", "Set", "Mutable"] as const;

/** `names.field` is the stem of a field's accessors: `SenderId` of `GetSenderId`. */
export function nameSchema(schema: Schema): Names {
  const isOwnersName = (stem: string, owner: Declaration) =>
    ACCESSOR_VERBS.some((verb) => verb + stem === typeCase(owner.codeName));
  return assignNames(schema, {
    type: { spell: typeCase, reserved: [...MACROS, ...PUBLIC_NAMES, ...MEMBER_NAMES] },
    file: { spell: snakeCase, reserved: ["dispatch", "packets", "patterns"] },
    field: { spell: pascalCase, isReserved: isOwnersName, derive: (stem) => [`${snakeCase(stem)}_`] },
    member: { spell: (name) => `k${pascalCase(name)}` },
  });
}

export function memberName(names: Names, field: Field): string {
  return `${snakeCase(names.field(field))}_`;
}

/** A trailing underscore would shadow the member, so a reserved name becomes `theClass`, which no other can be. */
export function parameterName(names: Names, field: Field): string {
  const name = snakeCase(names.field(field));
  const isReserved = KEYWORDS.has(name) || C_LIBRARY_NAMES.has(name) || /^(si|u)_|_t$/.test(name);
  return isReserved ? camelCase(`the_${name}`) : name;
}
