<template>
  <!-- <p style="transition: top 1s ease"> -->
  <p id="tip" style="transition: top 1s ease-in" :style="{ transition: 'top 2s ease' }">Use cubic-bezier(0.9, 0, 0, 1)</p>
</template>
<script>const a = 1 < 2, EXIT = "linear(0, 0.5 20%, 1)";</script>
<STYLE lang="scss">
// ease
p { animation: spin 3s cubic-bezier(0.01, 0, 0, 1) }
</STYLE>
