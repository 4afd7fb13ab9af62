import { ar, de, es, fr, ja, pt, ru, zh, type MessagePack } from "domain-primitives/locales";
import { createContext } from "react";

interface Language {
  tag: string;
  name: string;
  pack?: MessagePack;
  dir?: "rtl";
}

export const languages: Language[] = [
  { tag: "en", name: "English" },
  { tag: "de", name: "Deutsch", pack: de },
  { tag: "es", name: "Español", pack: es },
  { tag: "fr", name: "Français", pack: fr },
  { tag: "pt", name: "Português", pack: pt },
  { tag: "ru", name: "Русский", pack: ru },
  { tag: "ar", name: "العربية", pack: ar, dir: "rtl" },
  { tag: "ja", name: "日本語", pack: ja },
  { tag: "zh", name: "中文", pack: zh },
];

/** The language in which the page reads dates and shows errors. */
export const CurrentLanguage = createContext(languages[0]);
