// What Emscripten makes of engine/engine.cpp. A number stands for an address or a size.

declare module "engine" {
  export default function load(): Promise<{
    _answer(...addressesAndSizes: number[]): number;
    _notes(): number;
    _free(address: number): void;
    UTF8ToString(address: number): string;
    stringToNewUTF8(text: string): number;
    lengthBytesUTF8(text: string): number;
  }>;
}
