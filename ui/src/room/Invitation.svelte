<!-- @component How to join the room, as large as the box round it allows. -->
<script lang="ts">
  import Qr from "../parts/Qr.svelte";
  import type { Invitation } from "./api";
  import { shortAddress, spacedCode } from "./words";

  const { invitation }: { invitation: Invitation } = $props();
  const address = $derived(shortAddress(invitation.join.url));
</script>

<div class="invitation">
  <div class="qr">
    {#if invitation.join.qr}<Qr code={invitation.join.qr} />{/if}
  </div>
  <p class="address" style:--length={address.length}>{address}</p>
  <p class="how">
    Scan it, or type the address into a browser. The room’s code is <b>{spacedCode(invitation.code)}</b>.
  </p>
</div>

<style>
  .invitation {
    container-type: inline-size;
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 6px;
    min-height: 0;
    text-align: center;
  }
  .qr {
    position: relative;
    flex: 1;
  }
  .address {
    font-size: clamp(0.875rem, 150cqi / var(--length), 11vh);
    font-weight: 650;
    line-height: 1.15;
    overflow-wrap: anywhere;
    -webkit-user-select: text;
    user-select: text;
  }
  .how {
    color: var(--muted);
    font-size: clamp(0.8125rem, 2cqi, 4vh);
  }
  b {
    white-space: nowrap;
  }
</style>
