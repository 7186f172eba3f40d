// Reads QR codes where the browser cannot. It is large, so it is loaded only when the user scans.
import { prepareZXingModule } from "barcode-detector/ponyfill";
// package.json must name exactly the release of zxing-wasm that barcode-detector was built with.
import address from "zxing-wasm/reader/zxing_reader.wasm?url";

// By default the package fetches this from its makers' server.
prepareZXingModule({ overrides: { locateFile: () => address } });

export { BarcodeDetector } from "barcode-detector/ponyfill";
