package org.bracmat.builtin.io;

import org.jspecify.annotations.Nullable;

/** The option words of the functions that reach the world. */
enum Option {
  APP,
  BIN,
  BLB,
  CON,
  EXT,
  LIN,
  MEM,
  NEW,
  RAW,
  TXT,
  VAP,
  VIS,
  WYD,
  // Those from here on are unknown to put and lst.
  ECH,
  GMT,
  HT,
  JSN,
  ML,
  STR,
  TRM,
  X;

  static @Nullable Option named(String word) {
    return switch (word) {
      case "APP" -> APP;
      case "BIN" -> BIN;
      case "BLB" -> BLB;
      case "CON" -> CON;
      case "EXT" -> EXT;
      case "LIN" -> LIN;
      case "MEM" -> MEM;
      case "NEW" -> NEW;
      case "RAW" -> RAW;
      case "TXT" -> TXT;
      case "VAP" -> VAP;
      case "VIS" -> VIS;
      case "WYD" -> WYD;
      case "ECH" -> ECH;
      case "GMT" -> GMT;
      case "HT" -> HT;
      case "JSN" -> JSN;
      case "ML" -> ML;
      case "STR" -> STR;
      case "TRM" -> TRM;
      case "X" -> X;
      default -> null;
    };
  }

  int bit() {
    return 1 << ordinal();
  }
}
