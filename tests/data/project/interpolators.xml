<set>
<pathInterpolator android:controlY1="0" android:controlX1="0.01" android:controlX2="0" android:controlY2="1"/>
<pathInterpolator a:controlX1="0.75" a:controlY1="0"/>
<pathInterpolator android:pathData="M 0,0 L 1,1"/>
<path android:pathData="M0,0 L1,1"/>
</set>
