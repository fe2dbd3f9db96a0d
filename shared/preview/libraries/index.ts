import type { NativeClass } from "../language/library/native-class";
import { ARRAYS } from "./collections/arrays";
import { BIT_SET_CLASS } from "./collections/bit-set";
import { COLLECTION_CLASSES } from "./collections/collection-classes";
import { COMPARATOR_CLASSES } from "./collections/comparators";
import { HASHTABLE_CLASS } from "./collections/hashtable";
import { LIST_CLASSES } from "./collections/list-classes";
import { MAP_CLASSES } from "./collections/map-classes";
import { OBJECTS_CLASSES } from "./collections/objects";
import { QUEUE_CLASSES } from "./collections/queue-classes";
import { SET_CLASSES } from "./collections/set-classes";
import { SORTED_CLASSES } from "./collections/sorted-classes";
import { COLLECTIONS } from "./collections/utilities";
import { ATOMIC_CLASSES } from "./concurrent/atomics";
import { BLOCKING_QUEUE_CLASSES } from "./concurrent/blocking-queues";
import { LOCK_CLASSES } from "./concurrent/locks";
import { TIME_UNIT } from "./concurrent/time-unit";
import { FILE_STREAM_CLASSES } from "./files/file-streams";
import { FILES_CLASSES } from "./files/files-class";
import { PATH_CLASSES } from "./files/path-classes";
import { ADDRESS_CLASSES } from "./io/addresses";
import { DATA_STREAM_CLASSES } from "./io/binary-numbers";
import { BUFFER_CLASSES } from "./io/byte-buffer";
import { BYTE_STREAM_CLASSES } from "./io/byte-streams";
import { CHARSET_CLASSES } from "./io/charsets";
import { DIGEST_CLASSES } from "./io/digests";
import { ENCODING_CLASSES } from "./io/encodings";
import { READER_CLASSES } from "./io/readers";
import { RESOURCE_CLASSES } from "./io/resource-classes";
import { SCANNER } from "./io/scanner";
import { STREAM_TOKENIZER } from "./io/stream-tokenizer";
import { WRITER_CLASSES } from "./io/writers";
import { ZIP_CLASSES } from "./io/zip-streams";
import { ELEMENTAL_CLASSES } from "./json/elemental-classes";
import { GSON_CLASSES } from "./json/gson-classes";
import { JACKSON_CLASSES } from "./json/jackson-mappers";
import { LOCALE_CLASSES } from "./locales/locale-classes";
import { BIG_CLASSES } from "./numbers/big-classes";
import { BOX_CLASSES } from "./numbers/boxes";
import { CURRENCY_CLASS } from "./numbers/currency-class";
import { NUMBER_FORMAT_CLASSES } from "./numbers/format-classes";
import { MATH } from "./numbers/math-class";
import { REGEX_CLASSES } from "./regex/regex-classes";
import { EXAMPLE_DATA_CLASSES } from "./samples/example-data";
import { FAKER_CLASSES } from "./samples/faker-classes";
import { RANDOM_CLASSES } from "./samples/random-classes";
import { RANDOM_TEXTS } from "./samples/random-texts";
import { COLLECTOR_CLASSES } from "./streams/collectors";
import { OPTIONAL_CLASSES } from "./streams/optional-classes";
import { SPLITERATOR_CLASSES } from "./streams/spliterators";
import { STATISTICS_CLASSES } from "./streams/statistics";
import { STREAM_CLASSES } from "./streams/stream-classes";
import { BEAN_CLASSES } from "./system/beans";
import { COLOR_CLASS } from "./system/color-class";
import { LOGGER_CLASSES } from "./system/loggers";
import { PROPERTY_CHANGE_CLASSES } from "./system/property-changes";
import { SERVICE_LOADER } from "./system/service-loader";
import { SYSTEM_CLASSES } from "./system/system-classes";
import { BUILDER_CLASSES } from "./text/builder-classes";
import { CHARACTER } from "./text/character-class";
import { MESSAGE_FORMAT } from "./text/message-format";
import { STRING_CLASSES } from "./text/string-class";
import { TEXT_TOOLS } from "./text/text-tools";
import { TOKENIZER } from "./text/tokenizer";
import { CALENDAR_CLASSES } from "./time/calendar-class";
import { CALENDAR_ENUMS } from "./time/calendar-enums";
import { CLOCK } from "./time/clock-class";
import { FORMATTER_CLASSES } from "./time/formatter-classes";
import { LEGACY_DATE_CLASSES } from "./time/legacy-dates";
import { SQL_DATE_CLASSES } from "./time/sql-dates";
import { TIME_CLASSES } from "./time/time-classes";

/** The models of the JDK and of the libraries for JSON, logging and sample data. */
export const LIBRARIES: readonly NativeClass[] = [
  STRING_CLASSES,
  BUILDER_CLASSES,
  CHARACTER,
  TOKENIZER,
  TEXT_TOOLS,
  BOX_CLASSES,
  MATH,
  LOCALE_CLASSES,
  REGEX_CLASSES,
  OBJECTS_CLASSES,
  COMPARATOR_CLASSES,
  COLLECTION_CLASSES,
  LIST_CLASSES,
  SET_CLASSES,
  MAP_CLASSES,
  HASHTABLE_CLASS,
  SORTED_CLASSES,
  QUEUE_CLASSES,
  BLOCKING_QUEUE_CLASSES,
  BIT_SET_CLASS,
  ARRAYS,
  COLLECTIONS,
  OPTIONAL_CLASSES,
  STREAM_CLASSES,
  SPLITERATOR_CLASSES,
  COLLECTOR_CLASSES,
  STATISTICS_CLASSES,
  ATOMIC_CLASSES,
  ELEMENTAL_CLASSES,
  JACKSON_CLASSES,
  GSON_CLASSES,
  BIG_CLASSES,
  NUMBER_FORMAT_CLASSES,
  CURRENCY_CLASS,
  MESSAGE_FORMAT,
  TIME_CLASSES,
  CLOCK,
  FORMATTER_CLASSES,
  CALENDAR_ENUMS,
  LEGACY_DATE_CLASSES,
  SQL_DATE_CLASSES,
  CALENDAR_CLASSES,
  RANDOM_CLASSES,
  FAKER_CLASSES,
  EXAMPLE_DATA_CLASSES,
  RANDOM_TEXTS,
  CHARSET_CLASSES,
  BYTE_STREAM_CLASSES,
  READER_CLASSES,
  STREAM_TOKENIZER,
  WRITER_CLASSES,
  ADDRESS_CLASSES,
  RESOURCE_CLASSES,
  ENCODING_CLASSES,
  BUFFER_CLASSES,
  DATA_STREAM_CLASSES,
  DIGEST_CLASSES,
  SCANNER,
  ZIP_CLASSES,
  PATH_CLASSES,
  FILES_CLASSES,
  FILE_STREAM_CLASSES,
  SYSTEM_CLASSES,
  SERVICE_LOADER,
  LOGGER_CLASSES,
  LOCK_CLASSES,
  TIME_UNIT,
  BEAN_CLASSES,
  PROPERTY_CHANGE_CLASSES,
  COLOR_CLASS,
].flat();
